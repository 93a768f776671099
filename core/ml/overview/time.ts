import type { TimeUnit, Volume } from '../../contract/overview.ts';
import { periodsFor } from '../periods.ts';
import { countCodes } from './coded.ts';
import type { Coded, Mask } from './coded.ts';
import { commonest } from './ranking.ts';

const HOUR = 3600;
const DAY = 24 * HOUR;
/** Enough to get from the start of a period into the next one, and no further. */
const STRIDES = {
  minute: 60,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: 31 * DAY,
  year: 366 * DAY,
};
const MOST_MINUTES = 360;
const MOST_MONTHS = 360;
const MOST_COLOURS = 7;

/** 0 is Monday at 0:00 UTC. 1970 began on a Thursday. */
export function hourOfWeek(seconds: number): number {
  return (((Math.floor(seconds / HOUR) + 72) % 168) + 168) % 168;
}

export function countHours(time: Coded, mask: Mask): number[] {
  const counts = countCodes(time, mask);
  const hours = new Array<number>(168).fill(0);
  for (let code = 1; code < counts.length; code++) {
    if (counts[code] > 0) hours[hourOfWeek(Number(time.values[code - 1]))] += counts[code];
  }
  return hours;
}

export function spanOf({ values, codes }: Coded, mask: Mask): [number, number] | null {
  let [first, last] = [values.length + 1, 0];
  for (let key = 0; key < mask.length; key++) {
    const code = codes[key];
    if (!mask[key] || code === 0) continue;
    if (code < first) first = code;
    if (code > last) last = code;
  }
  return last === 0 ? null : [Number(values[first - 1]), Number(values[last - 1])];
}

/** The posts in each period, empty ones included, divided among the commonest values of `colour`. */
export function volumeOf(time: Coded, colour: Coded, mask: Mask): Volume {
  const span = spanOf(time, mask);
  if (!span) return { unit: 'day', edges: [], series: [] };
  const { unit, edges } = cutTime(...span);
  const periodOf = new Uint32Array(time.values.length + 1);
  for (let code = 1, period = 0; code < periodOf.length; code++) {
    while (period < edges.length - 2 && +time.values[code - 1] >= edges[period + 1]) period++;
    periodOf[code] = period;
  }

  // In the order of their values, so that a label keeps its place whatever the selection.
  const coloured = commonest(countCodes(colour, mask), MOST_COLOURS).sort((a, b) => a - b);
  const seriesOf = new Uint8Array(colour.values.length + 1).fill(coloured.length);
  coloured.forEach((code, at) => (seriesOf[code] = at));
  const labels = [...coloured.map((code) => String(colour.values[code - 1])), null];
  const counts = labels.map(() => new Uint32Array(edges.length - 1));
  const [moments, hues] = [time.codes, colour.codes];
  for (let key = 0; key < mask.length; key++) {
    if (mask[key] && moments[key] > 0) counts[seriesOf[hues[key]]][periodOf[moments[key]]]++;
  }
  const series = labels.map((label, at) => ({ label, posts: [...counts[at]] }));
  return { unit, edges, series: series.filter(({ posts }) => posts.some((count) => count > 0)) };
}

function cutTime(first: number, last: number): { unit: TimeUnit; edges: number[] } {
  const { unit, startOf } = periodsAcross(first, last);
  const edges = [startOf(first)];
  while (edges[edges.length - 1] <= last) {
    edges.push(startOf(edges[edges.length - 1] + STRIDES[unit]));
  }
  return { unit, edges };
}

function periodsAcross(first: number, last: number) {
  if (last - first < MOST_MINUTES * STRIDES.minute) {
    return { unit: 'minute' as const, startOf: (time: number) => 60 * Math.floor(time / 60) };
  }
  if (last - first < MOST_MONTHS * STRIDES.month) return periodsFor(first, last);
  const startOf = (time: number) => new Date(Math.floor(time / DAY) * DAY * 1000).setUTCMonth(0, 1);
  return { unit: 'year' as const, startOf: (time: number) => startOf(time) / 1000 };
}
