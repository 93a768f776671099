import type { TimeUnit, Volume } from '../../contract/overview.ts';
import { periodsFor } from '../periods.ts';
import type { Chosen } from './chosen.ts';
import type { Coded } from './coded.ts';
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

export function countHours(time: Coded, chosen: Chosen): number[] {
  const hours = new Array<number>(168).fill(0);
  const counts = chosen.counts(time);
  const times = time.values as Float64Array;
  for (let at = 0; at < times.length;) {
    const [hour, end] = [hourOfWeek(times[at]), HOUR * Math.floor(times[at] / HOUR) + HOUR];
    while (at < times.length && times[at] < end) hours[hour] += counts[++at];
  }
  return hours;
}

export function spanOf(time: Coded, chosen: Chosen): [number, number] | null {
  const counts = chosen.counts(time);
  let [first, last] = [1, counts.length - 1];
  while (first <= last && counts[first] === 0) first++;
  while (first <= last && counts[last] === 0) last--;
  return first > last ? null : [Number(time.values[first - 1]), Number(time.values[last - 1])];
}

/** The posts in each period, empty ones included, divided among the commonest values of `colour`. */
export function volumeOf(time: Coded, colour: Coded, chosen: Chosen): Volume {
  const span = spanOf(time, chosen);
  if (!span) return { unit: 'day', edges: [], series: [] };
  const { unit, edges } = cutTime(...span);
  // Periods count from 1, which leaves 0 to the posts with no time.
  const times = time.values as Float64Array;
  const periodOf = new Uint16Array(times.length + 1);
  for (let at = 0, period = 1; at < times.length; at++) {
    while (period < edges.length - 1 && times[at] >= edges[period]) period++;
    periodOf[at + 1] = period;
  }

  // In the order of their values, so that a label keeps its place whatever the selection.
  const coloured = commonest(chosen.counts(colour), MOST_COLOURS).sort((a, b) => a - b);
  const seriesOf = new Uint8Array(colour.values.length + 1).fill(coloured.length);
  coloured.forEach((code, at) => (seriesOf[code] = at));
  const labels = [...coloured.map((code) => String(colour.values[code - 1])), null];
  const [moments, hues, keys, width] = [time.codes, colour.codes, chosen.keys, edges.length];
  const counts = new Uint32Array(labels.length * width);
  for (let at = 0; at < keys.length; at++) {
    counts[width * seriesOf[hues[keys[at]]] + periodOf[moments[keys[at]]]]++;
  }
  const series = labels.map((label, at) => {
    return { label, posts: [...counts.subarray(width * at + 1, width * (at + 1))] };
  });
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
