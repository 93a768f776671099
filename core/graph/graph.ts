/** A directed graph with one edge per ordered pair. Nodes are numbered from 0. */
export interface Graph {
  order: number;
  sources: Uint32Array;
  targets: Uint32Array;
  weights: Float64Array;
}

/** Each node's neighbours are `neighbours[offsets[node] … offsets[node + 1]]`, ascending. */
export interface Adjacency {
  offsets: Uint32Array;
  neighbours: Uint32Array;
}

/** Merges repeated pairs into one edge, weighted by their count. Edges come out sorted. */
export function graphFromPairs(
  order: number,
  sources: ArrayLike<number>,
  targets: ArrayLike<number>,
): Graph {
  const { offsets, neighbours } = groupPairs(order, sources, targets);
  const merged = {
    sources: new Uint32Array(neighbours.length),
    targets: new Uint32Array(neighbours.length),
    weights: new Float64Array(neighbours.length),
  };
  let size = 0;
  for (let node = 0; node < order; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (at === offsets[node] || neighbours[at] !== neighbours[at - 1]) size++;
      merged.sources[size - 1] = node;
      merged.targets[size - 1] = neighbours[at];
      merged.weights[size - 1]++;
    }
  }
  return {
    order,
    sources: merged.sources.slice(0, size),
    targets: merged.targets.slice(0, size),
    weights: merged.weights.slice(0, size),
  };
}

/** A counting sort of the pairs by their first node. Repeats are kept. */
export function groupPairs(
  order: number,
  firsts: ArrayLike<number>,
  seconds: ArrayLike<number>,
): Adjacency {
  const offsets = new Uint32Array(order + 1);
  for (let pair = 0; pair < firsts.length; pair++) offsets[firsts[pair] + 1]++;
  for (let node = 0; node < order; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice();
  const neighbours = new Uint32Array(firsts.length);
  for (let pair = 0; pair < firsts.length; pair++) neighbours[next[firsts[pair]]++] = seconds[pair];
  for (let node = 0; node < order; node++) {
    if (offsets[node + 1] - offsets[node] > 1) {
      neighbours.subarray(offsets[node], offsets[node + 1]).sort();
    }
  }
  return { offsets, neighbours };
}
