import * as Plot from '@observablehq/plot';
import { COLOURS } from './colours.ts';

export interface Size {
  width: number;
  height: number;
}

export type Draw = (size: Size) => Plot.PlotOptions;

export const TIP = { fill: 'var(--surface-raised)', stroke: COLOURS.line, textPadding: 8 };

/** The opacity of marks that lie outside the selection. */
export const FADED = 0.28;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

export function formatCompact(value: number): string {
  return compact.format(value);
}

/** For an axis of counts, which has no ticks at fractions. */
export function wholeTicks(count: number): string {
  return Number.isInteger(count) ? formatCompact(count) : '';
}

/** 0, 1, 10, 100… as far as `most`, for an axis of counts. */
export function decades(most: number): number[] {
  const length = Math.max(1, Math.floor(Math.log10(Math.max(1, most))) + 1);
  return [0, ...Array.from({ length }, (_, power) => 10 ** power)];
}

export function render(draw: Draw, size: Size): SVGSVGElement & Plot.Plot {
  const options = draw(size);
  const figure = Plot.plot({
    ...size,
    marginTop: 24,
    marginRight: 20,
    marginBottom: 40,
    marginLeft: 52,
    ...options,
    x: { tickSize: 0, tickPadding: 6, labelAnchor: 'center', labelArrow: 'none', ...options.x },
    y: { tickSize: 0, tickPadding: 6, labelAnchor: 'top', labelArrow: 'none', ...options.y },
  }) as SVGSVGElement & Plot.Plot;
  // The content security policy allows no inline style sheet.
  figure.querySelector('style')?.remove();
  figure.setAttribute('font-size', '11');
  figure.removeAttribute('font-family');
  return figure;
}
