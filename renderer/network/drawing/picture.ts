import { COLOURS } from '../../charts/colours.ts';
import type { LegendEntry } from '../../charts/legend.ts';
import { svgElement } from '../../charts/picture.ts';
import type { Picture } from '../../charts/picture.ts';
import { hideLabels } from '../../export/hide-picture.ts';
import { pseudonyms } from '../../export/pseudonyms.svelte.ts';
import type { Explorer } from '../model/explorer.svelte.ts';
import { LABEL_FONT, LABEL_SIZE, placeLabels } from './labels.ts';
import { overlayOf, wholeMarks } from './marks.ts';
import type { Mark } from './marks.ts';
import type { Viewpoint } from './scene.ts';
import { sizeKeys } from './size-keys.ts';

const WIDTH = 1400;

/** What is in view, drawn again at a size fit for print. */
export async function pictureOf(
  explorer: Explorer,
  title: string,
  onScreen: Viewpoint,
): Promise<Picture> {
  const { look, kept, focus } = explorer;
  const hasPseudonyms = pseudonyms.isOn;
  // Before they are placed and cut short, since pseudonyms take other room than handles.
  const [labels] = hasPseudonyms ? await hideLabels([[...look.scene.labels]]) : [look.scene.labels];
  const scale = Math.max(1, WIDTH / onScreen.width);
  const size = { width: round(scale * onScreen.width), height: round(scale * onScreen.height) };
  const project = (node: number) => {
    const { x, y, radius } = onScreen.project(node);
    return { x: scale * x, y: scale * y, radius: scale * radius };
  };
  const drawing = svgElement('svg', { ...size, overflow: 'hidden' });
  const overlay = overlayOf(look.scene, kept, focus, { ...size, project });
  for (const marks of [wholeMarks(look.scene, kept, { ...size, project }), overlay.marks]) {
    for (const mark of marks) drawing.append(elementOf(mark));
  }
  drawing.append(...labelLayers(overlay.labelled, labels, overlay.view));

  const legend = [
    ...look.colouring.classes.map((entry): LegendEntry => ({ ...entry, shape: 'dot' })),
    ...sizeKeys(look, project).map((key): LegendEntry => {
      return { ...key, label: `${look.sizeChoices[look.sizeBy]} ${key.label}` };
    }),
  ];
  return { title, legend, drawing, hasPseudonyms };
}

/** The halo is a layer of its own, since not every program knows `paint-order`. */
function labelLayers(nodes: Iterable<number>, labels: readonly string[], view: Viewpoint) {
  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  if (ruler) ruler.font = LABEL_FONT;
  const placed = placeLabels(nodes, labels, view, (text) => ruler?.measureText(text).width ?? 0);
  const type = { 'font-size': LABEL_SIZE, 'font-weight': 500, 'text-anchor': 'middle' };
  const halo = { stroke: COLOURS.surface, 'stroke-width': 3, 'stroke-linejoin': 'round' };
  return [{ ...halo, fill: 'none', opacity: 0.85 }, { fill: COLOURS.ink }].map((paint) =>
    svgElement(
      'g',
      { ...type, ...(paint as Record<string, string | number>) },
      ...placed.map(({ text, x, y }) =>
        svgElement('text', { x: round(x), y: round(y + 0.35 * LABEL_SIZE) }, text),
      ),
    ),
  );
}

function elementOf(mark: Mark): SVGElement {
  const { colour, opacity } = mark;
  if (mark.shape === 'disc') {
    const place = { cx: round(mark.x), cy: round(mark.y), r: round(mark.radius) };
    const ring = mark.ring && { stroke: mark.ring.colour, 'stroke-width': mark.ring.width };
    return svgElement('circle', { ...place, fill: colour, ...ring });
  }
  const points = mark.points.map(round).join(' ');
  if (mark.shape === 'polygon') {
    return svgElement('polygon', { points, fill: colour, 'fill-opacity': round(opacity) });
  }
  const stroke = { stroke: colour, 'stroke-width': mark.width, 'stroke-opacity': round(opacity) };
  return svgElement('path', { d: `M${points}`, ...stroke });
}

function round(value: number): number {
  return Number(value.toFixed(2));
}
