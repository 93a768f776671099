import type { Cell } from '../../../core/contract/table.ts';
import { formatNumber } from '../../../core/contract/words.ts';
import {
  CATEGORY_COUNT,
  categoryColour,
  COLOURS,
  RAMP_COUNT,
  rampColour,
} from '../../charts/colours.ts';

/** Nodes sorted into a few classes, each with a colour and a line in the legend. */
export interface Colouring {
  classes: { label: string; colour: string }[];
  classOf: Uint8Array;
}

/** Groups are numbered by falling size, and those past the palette share one grey. */
export function byGroup(groupOf: ArrayLike<number>, names: string[], rest: string): Colouring {
  return {
    classes: names.slice(0, CATEGORY_COUNT + 1).map((name, rank) => ({
      label: rank < CATEGORY_COUNT ? name : rest,
      colour: categoryColour(rank),
    })),
    classOf: Uint8Array.from(groupOf, (rank) => Math.min(rank, CATEGORY_COUNT)),
  };
}

export function byFlag(flags: ArrayLike<number>, yes: string, no: string): Colouring {
  return withoutEmpty({
    classes: [
      { label: yes, colour: categoryColour(1) },
      { label: no, colour: categoryColour(0) },
      { label: 'Unknown', colour: COLOURS.other },
    ],
    classOf: Uint8Array.from(flags, (flag) => (Number.isNaN(flag) ? 2 : Number(flag === 0))),
  });
}

/** The nearest are the strongest. -1 stands for no path. */
export function byHops(hops: Int32Array): Colouring {
  const farthest = hops.reduce((most, value) => Math.max(most, value), 0);
  const count = Math.min(RAMP_COUNT, farthest);
  const steps = Array.from({ length: count }, (_, at) => ({
    label: `${at + 1} ${at === 0 ? 'hop' : 'hops'}${at + 1 === count && farthest > count ? ' or more' : ''}`,
    colour: rampColour(count === 1 ? 1 : 1 - at / (count - 1)),
  }));
  return withoutEmpty({
    classes: [
      { label: 'Landmark', colour: COLOURS.danger },
      ...steps,
      { label: 'No path', colour: COLOURS.other },
    ],
    classOf: Uint8Array.from(hops, (value) => (value < 0 ? count + 1 : Math.min(value, count))),
  });
}

export function byValue(values: ArrayLike<number>): Colouring {
  const known = Float64Array.from(values).filter((value) => !Number.isNaN(value));
  const starts = classStarts(known.sort());
  const isWhole = known.every(Number.isInteger);
  const describe = (start: number, next: number | undefined) => {
    if (next === undefined) {
      return formatNumber(start) + (start < known[known.length - 1] ? ' or more' : '');
    }
    if (!isWhole) return `${formatNumber(start)} to under ${formatNumber(next)}`;
    return formatNumber(start) + (next - 1 > start ? ` to ${formatNumber(next - 1)}` : '');
  };
  const classes = starts.map((start, at) => ({
    label: describe(start, starts.at(at + 1)),
    colour: rampColour(starts.length === 1 ? 1 : at / (starts.length - 1)),
  }));
  return withoutEmpty({
    classes: [...classes.reverse(), { label: 'Unknown', colour: COLOURS.other }],
    classOf: Uint8Array.from(values, (value) => starts.filter((start) => !(start <= value)).length),
  });
}

/** A kept column: names in the colours of categories, the commonest first, and numbers on a ramp. */
export function byCells(cells: Cell[]): Colouring {
  const sizes = new Map<Cell, number>();
  for (const cell of cells) if (cell !== null) sizes.set(cell, (sizes.get(cell) ?? 0) + 1);
  const groups = [...sizes].sort((a, b) => b[1] - a[1]).map(([cell]) => cell);
  if (groups.length > 0 && groups.every((cell) => typeof cell === 'number')) {
    return byValue(cells.map((cell) => Number(cell ?? NaN)));
  }
  const rankOf = new Map(groups.map((cell, rank) => [cell, rank]));
  const ranks = cells.map((cell) => rankOf.get(cell) ?? 0);
  const { classes, classOf } = byGroup(ranks, groups.map(String), 'Smaller groups');
  return withoutEmpty({
    classes: [...classes, { label: 'Unknown', colour: COLOURS.line }],
    classOf: classOf.map((at, node) => (cells[node] === null ? classes.length : at)),
  });
}

/** Round numbers, evenly spaced, or evenly in their logarithm where the values are heavy-tailed. */
function classStarts(sorted: Float64Array): number[] {
  const distinct = sorted.filter((value, at) => at === 0 || value !== sorted[at - 1]);
  if (distinct.length <= RAMP_COUNT) return [...distinct];
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const above = sorted.filter((value) => value > Math.max(0, least));
  const isHeavyTailed = most > 10 * above[above.length >> 1];
  const low = isHeavyTailed ? above[Math.floor(above.length / 10)] : least;
  const digits = isHeavyTailed ? 1 : 2;
  const inner = Array.from({ length: RAMP_COUNT - 1 }, (_, at) => {
    const start = isHeavyTailed
      ? low * (most / low) ** (at / (RAMP_COUNT - 1))
      : low + ((most - low) * (at + 1)) / RAMP_COUNT;
    return Number(
      (distinct.every(Number.isInteger) ? Math.ceil(start) : start).toPrecision(digits),
    );
  });
  return [...new Set([least, ...inner.filter((start) => start > least && start <= most)])];
}

function withoutEmpty({ classes, classOf }: Colouring): Colouring {
  const present = new Set(classOf);
  const used = classes.map((_, at) => at).filter((at) => present.has(at));
  return { classes: used.map((at) => classes[at]), classOf: classOf.map((at) => used.indexOf(at)) };
}
