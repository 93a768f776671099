import type { Cell } from '../../../contract/table.ts';
import { markup } from '../markup.ts';
import { axisOver } from './axis.ts';
import type { Scale } from './axis.ts';
import { COLOUR_COUNT, figure, label, rule, WIDTHS } from './figure.ts';
import type { Chart } from './figure.ts';

export type Point = [series: Cell, x: Cell, y: Cell];

interface Look {
  x: string;
  y: string;
  xScale?: Scale;
  yScale?: Scale;
  /** Leaves the points unjoined, and the vertical axis free of zero. */
  isScatter?: boolean;
}

const MOST_POINTS = 1500;

/** Lines, or points, for each of the first eight series. */
export function lines(title: string, all: Point[], look: Look): Chart {
  const { xScale, yScale, isScatter } = look;
  const known = all
    .map(([name, x, y]) => ({ name: String(name), x: along(x, xScale), y: along(y, yScale) }))
    .filter(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
  const legend = [...new Set(known.map(({ name }) => name))].slice(0, COLOUR_COUNT);
  const points = known.filter(({ name }) => legend.includes(name));
  if (points.length === 0) return null;

  const width = xScale === 'time' ? WIDTHS.whole : WIDTHS.half;
  const [left, right, top, bottom] = [48, width - 32, 24, 184];
  const base = isScatter || yScale === 'log' ? [] : [0];
  const xs = points.map((point) => point.x);
  const x = axisOver(xs, [left, right], xScale);
  const y = axisOver([...base, ...points.map((point) => point.y)], [bottom, top], yScale);
  const marks = legend.map((name, colour) => {
    const own = thinned(points.filter((point) => point.name === name));
    const isDots = isScatter === true || own.length === 1;
    const path = own.map((point, at) => {
      const place = markup`${x.place(point.x)} ${y.place(point.y)}`;
      return isDots ? markup`M${place}h0` : markup`${at === 0 ? 'M' : 'L'}${place}`;
    });
    return markup`<path class="${isDots ? 'dots' : 'line'} c${colour}" d="${path}"/>`;
  });
  return figure({ title, width, height: bottom + 38, legend }, [
    label(0, 11, 'start', yScale === 'log' ? `${look.y} (log scale)` : look.y),
    label((left + right) / 2, bottom + 34, 'middle', look.x),
    ...x.ticks.map((tick) => label(x.place(tick.value), bottom + 16, 'middle', tick.label)),
    ...y.ticks.flatMap((tick) => [
      rule(left, y.place(tick.value), right, y.place(tick.value)),
      label(left - 6, y.place(tick.value) + 4, 'end', tick.label),
    ]),
    ...marks,
  ]);
}

function along(cell: Cell, scale?: Scale): number {
  if (typeof cell === 'string') return scale === 'time' ? Date.parse(cell) : NaN;
  return cell === null || (scale === 'log' && cell <= 0) ? NaN : cell;
}

/** Evenly, and keeping the last, so that a long descent does not make a large file. */
function thinned<T>(points: T[]): T[] {
  const every = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, at) => at % every === 0 || at === points.length - 1);
}
