import * as Plot from '@observablehq/plot';
import { formatNumber } from '../../core/contract/words.ts';
import { COLOURS } from '../charts/colours.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw, Size } from '../charts/plot.ts';

export interface Bar {
  name: string;
  value: number;
  colour?: string;
  opacity?: number;
}

export const barsHeight = (count: number) => 52 + 20 * count;

const CHARACTER_WIDTH = 6.2;

/** A left axis of names, which takes the room they need up to two fifths of the chart. */
export function namesAxis(names: string[], { width }: Size) {
  const longest = Math.max(4, ...names.map((name) => name.length));
  const marginLeft = Math.min(0.4 * width, 16 + CHARACTER_WIDTH * longest);
  const axis = Plot.axisY({
    tickFormat: (at: number) => names[at],
    tickSize: 0,
    lineWidth: (marginLeft - 8) / 11,
    textOverflow: 'ellipsis',
  });
  // Places, since two names can be alike.
  const y = {
    type: 'band' as const,
    domain: [...names.keys()],
    axis: null,
    label: null,
    padding: 0.25,
  };
  return { marginLeft, y, axis };
}

export function barChart(
  bars: Bar[],
  label: string,
  format = (at: number) => formatNumber(at),
  tickFormat = format,
): Draw {
  const place = { y: (_: Bar, at: number) => at, x: 'value' };
  const title = ({ name, value }: Bar) => `${name}\n${label}: ${format(value)}`;
  // On a scale from 0 to 0, every bar would be drawn at full length.
  const domain = bars.every(({ value }) => value === 0) ? [0, 1] : undefined;
  return (size) => {
    const { axis, ...frame } = namesAxis(
      bars.map(({ name }) => name),
      size,
    );
    return {
      ...frame,
      marginTop: 4,
      // A few bars stay slim in a tall panel.
      y: { ...frame.y, range: [4, Math.min(size.height - 40, 4 + 36 * bars.length)] },
      x: { label, domain, grid: true, ticks: 5, tickFormat },
      color: { type: 'identity' },
      opacity: { type: 'identity' },
      marks: [
        axis,
        Plot.barX(bars, {
          ...place,
          r: 2,
          fill: (bar: Bar) => bar.colour ?? COLOURS.accent,
          fillOpacity: (bar: Bar) => bar.opacity ?? 1,
        }),
        Plot.ruleX([0], { stroke: COLOURS.line }),
        Plot.tip(bars, Plot.pointerY({ ...TIP, ...place, title })),
      ],
    };
  };
}
