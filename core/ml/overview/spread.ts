import type { Spread, Statistics } from '../../contract/overview.ts';

const MOST_BINS = 24;
const ROUND_STEPS = [1, 2, 5];

/** `counts[0]` posts have no value, and `counts[i]` have `values[i - 1]`. */
export function statisticsOf(values: Float64Array, counts: Uint32Array): Statistics {
  const missing = counts[0];
  let [count, sum] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    count += counts[at + 1];
    sum += counts[at + 1] * values[at];
  }
  if (count === 0) {
    return { count, missing, min: null, max: null, median: null, mean: null, sd: null };
  }
  const mean = sum / count;
  let squares = 0;
  for (let at = 0; at < values.length; at++) squares += counts[at + 1] * (values[at] - mean) ** 2;
  const nth = (rank: number) => {
    let at = 0;
    for (let passed = counts[1]; passed <= rank; passed += counts[at + 1]) at++;
    return values[at];
  };
  return {
    count,
    missing,
    min: nth(0),
    max: nth(count - 1),
    median: (nth((count - 1) >> 1) + nth(count >> 1)) / 2,
    mean,
    sd: count > 1 ? Math.sqrt(squares / (count - 1)) : null,
  };
}

/** Bins with round edges. Where a few values dwarf the rest, the edges go 1, 2, 5, 10, 20… */
export function histogramOf(values: Float64Array, counts: Uint32Array): Spread['bins'] {
  const { min, max, median } = statisticsOf(values, counts);
  if (min === null || max === null) return { edges: [], posts: [], isLogarithmic: false };
  const present = values.filter((_, at) => counts[at + 1] > 0);
  const least = present.find((value) => value > 0) ?? max;
  const isLogarithmic = min >= 0 && max >= 50 * least && max > 10 * (median ?? 0) && max > 0;
  const edges = isLogarithmic
    ? growingEdges(min, least, max)
    : evenEdges(min, max, present.every(Number.isInteger));
  const posts = edges.slice(1).map(() => 0);
  for (let at = 0, bin = 0; at < values.length; at++) {
    while (bin < posts.length - 1 && values[at] >= edges[bin + 1]) bin++;
    posts[bin] += counts[at + 1];
  }
  return { edges, posts, isLogarithmic };
}

/** The round numbers in order: 0 gives 1, 1 gives 2, 2 gives 5, 3 gives 10 and -1 gives 0.5. */
function roundNumber(place: number): number {
  return Number(`${ROUND_STEPS[((place % 3) + 3) % 3]}e${Math.floor(place / 3)}`);
}

/** The place of the largest round number that is no more than the value. */
function placeOf(value: number): number {
  let place = 3 * Math.floor(Math.log10(value)) + 3;
  while (roundNumber(place) > value) place--;
  return place;
}

function growingEdges(min: number, least: number, max: number): number[] {
  const last = placeOf(max) + 1;
  const first = Math.max(placeOf(least), last - MOST_BINS);
  const edges = Array.from({ length: last - first + 1 }, (_, at) => roundNumber(first + at));
  return min < edges[0] ? [0, ...edges] : edges;
}

function evenEdges(min: number, max: number, areWhole: boolean): number[] {
  // A step far below the precision of the values would not move an edge.
  const finest = Math.max(areWhole ? 1 : 1e-300, 1e-12 * Math.max(Math.abs(min), Math.abs(max)));
  const wanted = min === max && !areWhole ? Math.abs(min) / 10 : max / MOST_BINS - min / MOST_BINS;
  const below = placeOf(Math.max(finest, wanted));
  const step = roundNumber(roundNumber(below) < wanted ? below + 1 : below);
  const edge = (steps: number) => Number((steps * step).toPrecision(15));
  let first = Math.floor(min / step) + 1;
  while (edge(first) > min) first--;
  const edges = [edge(first)];
  while (edges[edges.length - 1] <= max) edges.push(edge(first + edges.length));
  return edges;
}
