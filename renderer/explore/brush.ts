import type * as Plot from '@observablehq/plot';
import { COLOURS } from '../charts/colours.ts';

/** Gets the first bin, the one after the last, and whether Shift was held. */
export type OnBrush = (first: number, end: number, added: boolean) => void;

/** A mark that lets a drag choose a run of bins, and a click one bin. `edges` are on the x scale. */
export function brush(edges: (number | Date)[], onbrush: OnBrush): Plot.RenderFunction {
  return (_, scales, __, { marginTop, marginBottom, height }, { ownerSVGElement: svg }) => {
    const places = edges.map((edge) => Number(scales.x?.(edge)));
    const band = document.createElementNS(svg.namespaceURI, 'rect') as SVGRectElement;
    const set = (attributes: Record<string, string | number>) => {
      for (const [name, value] of Object.entries(attributes)) band.setAttribute(name, `${value}`);
    };
    set({ y: marginTop, height: height - marginTop - marginBottom });
    set({ fill: COLOURS.accent, opacity: 0.2 });

    let anchor: number | null = null;
    const follow = (event: PointerEvent) => {
      const x = event.clientX - svg.getBoundingClientRect().left;
      const bin = places.slice(1, -1).filter((place) => place <= x).length;
      if (event.type === 'pointerdown' && event.button === 0) {
        // Plot would pin its tooltip on a press.
        event.stopImmediatePropagation();
        svg.setPointerCapture(event.pointerId);
        anchor = bin;
      }
      if (anchor === null) return;
      const [first, end] = [Math.min(anchor, bin), Math.max(anchor, bin) + 1];
      const isOver = event.type === 'pointerup' || event.type === 'pointercancel';
      set({ x: places[first], width: isOver ? 0 : places[end] - places[first] });
      if (isOver) anchor = null;
      if (event.type === 'pointerup') onbrush(first, end, event.shiftKey);
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
      svg.addEventListener(type, follow, { capture: true });
    }
    svg.style.cursor = 'crosshair';
    svg.style.userSelect = 'none';
    return band;
  };
}
