import * as Plot from '@observablehq/plot';
import { formatNumber } from '../../../core/contract/words.ts';
import { COLOURS } from '../../charts/colours.ts';
import { decades, formatCompact, TIP } from '../../charts/plot.ts';
import type { Draw } from '../../charts/plot.ts';

export interface Point {
  row: number;
  id?: string | null;
  x: number;
  y: number;
  colour?: string;
  group?: string;
}

/** An axis of values with a long tail is logarithmic, or a few points would take all its room. */
function axisFor(values: number[], label: string) {
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const [usual, most] = [sizes[Math.floor(sizes.length * 0.75)], sizes[sizes.length - 1]];
  const shared = { grid: true, inset: 6 };
  if (most < 100 || most < 30 * usual) {
    return {
      ...shared,
      label,
      ticks: 5,
      tickFormat: (at: number) => (Math.abs(at) < 1e4 ? formatNumber(at) : formatCompact(at)),
    };
  }
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const ticks = decades(most)
    .filter((at) => at !== 1)
    .flatMap((at) => (at === 0 ? [0] : [-at, at]))
    .filter((at) => at >= low && at <= high);
  return {
    ...shared,
    type: 'symlog' as const,
    label: `${label} (log scale)`,
    ticks,
    tickFormat: formatCompact,
  };
}

/** `guide` marks where a perfect model's points would lie. */
export function scatter(
  points: Point[],
  across: string,
  up: string,
  guide?: 'diagonal' | 'zero',
): Draw {
  const place = { x: 'x', y: 'y' };
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const both = [...xs, ...ys];
  const title = ({ x, y, group }: Point) =>
    [group, `${across} ${formatNumber(x)}`, `${up} ${formatNumber(y)}`, 'Click to read it']
      .filter(Boolean)
      .join('\n');
  const dashed = { stroke: COLOURS.soft, strokeDasharray: '4 3' };
  return () => ({
    x: axisFor(guide === 'diagonal' ? both : xs, across),
    y: axisFor(guide === 'diagonal' ? both : ys, up),
    color: { type: 'identity' },
    marks: [
      guide === 'zero' ? Plot.ruleY([0], dashed) : [],
      guide === 'diagonal'
        ? Plot.line([Math.min(...both), Math.max(...both)], { x: Number, y: Number, ...dashed })
        : [],
      Plot.dot(points, {
        ...place,
        r: 2.5,
        fill: ({ colour }: Point) => colour ?? COLOURS.accent,
        fillOpacity: points.length > 300 ? 0.35 : 0.6,
      }),
      Plot.dot(points, Plot.pointer({ ...place, r: 4, stroke: COLOURS.ink, maxRadius: 16 })),
      Plot.tip(points, Plot.pointer({ ...TIP, ...place, title, maxRadius: 16 })),
    ],
  });
}
