import type { Graph } from '../contract/network-view.ts';

export type { Graph };

/** Each node's neighbours are `neighbours[offsets[node] … offsets[node + 1]]`. */
export interface Adjacency {
  offsets: Uint32Array;
  neighbours: Uint32Array;
}

/** 0, 1, 2, … */
export function numbered(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

/** Merges repeated pairs into one edge, weighted by their count or sum. Edges come out sorted. */
export function graphFromPairs(
  order: number,
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
  weights?: ArrayLike<number>,
): Graph {
  const sorted = sortPairs(order, sources, targets);
  const merged = {
    sources: new Uint32Array(sorted.length),
    targets: new Uint32Array(sorted.length),
    weights: new Float64Array(sorted.length),
  };
  let size = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    const source = sources[sorted[start]];
    const target = targets[sorted[start]];
    do end++;
    while (
      end < sorted.length &&
      sources[sorted[end]] === source &&
      targets[sorted[end]] === target
    );
    merged.sources[size] = source;
    merged.targets[size] = target;
    merged.weights[size++] = weights ? sumOf(weights, sorted, start, end) : end - start;
  }
  return {
    order,
    sources: merged.sources.slice(0, size),
    targets: merged.targets.slice(0, size),
    weights: merged.weights.slice(0, size),
  };
}

/** Adds in ascending order, so that rounding does not depend on the order of the pairs. */
function sumOf(weights: ArrayLike<number>, pairs: Uint32Array, start: number, end: number): number {
  if (end - start === 1) return weights[pairs[start]];
  const terms = new Float64Array(end - start);
  for (let at = start; at < end; at++) terms[at - start] = weights[pairs[at]];
  let sum = 0;
  for (const term of terms.sort()) sum += term;
  return sum;
}

/** The numbers of the pairs, by first node and then by second. Equal pairs keep their order. */
export function sortPairs(
  order: number,
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
): Uint32Array {
  const bySecond = groupBy(order, seconds, numbered(seconds.length)).neighbours;
  const keys = new Uint32Array(bySecond.length);
  for (let at = 0; at < keys.length; at++) keys[at] = firsts[bySecond[at]];
  return groupBy(order, keys, bySecond).neighbours;
}

/** A counting sort of the values by their keys. Values with the same key keep their order. */
export function groupBy(
  order: number,
  keys: ArrayLike<number>,
  values: ArrayLike<number>,
): Adjacency {
  const offsets = new Uint32Array(order + 1);
  for (let at = 0; at < keys.length; at++) offsets[keys[at] + 1]++;
  for (let node = 0; node < order; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice();
  const neighbours = new Uint32Array(keys.length);
  for (let at = 0; at < keys.length; at++) neighbours[next[keys[at]]++] = values[at];
  return { offsets, neighbours };
}

/** As `groupBy`, with each group ascending. Repeats are kept. */
export function groupPairs(
  order: number,
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
): Adjacency {
  const { offsets, neighbours } = groupBy(order, firsts, seconds);
  for (let node = 0; node < order; node++) {
    if (offsets[node + 1] - offsets[node] > 1) {
      neighbours.subarray(offsets[node], offsets[node + 1]).sort();
    }
  }
  return { offsets, neighbours };
}
