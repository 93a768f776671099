import type { Adjacency, Graph } from './graph.ts';

/**
 * A graph without direction or self-loops. A tie is listed at both its ends, and weighs as much as
 * the edges in both directions together.
 */
export interface Ties extends Adjacency {
  order: number;
  weights: Float64Array;
}

export function tiesOf(graph: Graph): Ties {
  const { order, offsets, neighbours, weights } = listAtBothEnds(graph);
  const placeOf = new Int32Array(order).fill(-1);
  let size = 0;
  for (let node = 0, at = 0; node < order; node++) {
    const start = size;
    for (const end = offsets[node + 1]; at < end; at++) {
      const other = neighbours[at];
      if (placeOf[other] >= start) {
        weights[placeOf[other]] += weights[at];
        continue;
      }
      placeOf[other] = size;
      neighbours[size] = other;
      weights[size++] = weights[at];
    }
    offsets[node + 1] = size;
  }
  return {
    order,
    offsets,
    neighbours: neighbours.subarray(0, size),
    weights: weights.subarray(0, size),
  };
}

function listAtBothEnds(graph: Graph): Ties {
  const { order, sources, targets } = graph;
  const offsets = new Uint32Array(order + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] === targets[edge]) continue;
    offsets[sources[edge] + 1]++;
    offsets[targets[edge] + 1]++;
  }
  for (let node = 0; node < order; node++) offsets[node + 1] += offsets[node];
  const next = offsets.slice();
  const neighbours = new Uint32Array(offsets[order]);
  const weights = new Float64Array(offsets[order]);
  for (let edge = 0; edge < sources.length; edge++) {
    const source = sources[edge];
    const target = targets[edge];
    if (source === target) continue;
    neighbours[next[source]] = target;
    weights[next[source]++] = graph.weights[edge];
    neighbours[next[target]] = source;
    weights[next[target]++] = graph.weights[edge];
  }
  return { order, offsets, neighbours, weights };
}

/** The directed graph with an edge each way for every tie. */
export function bothWays({ order, offsets, neighbours, weights }: Ties): Graph {
  const sources = new Uint32Array(neighbours.length);
  for (let node = 0; node < order; node++) sources.fill(node, offsets[node], offsets[node + 1]);
  return { order, sources, targets: neighbours, weights };
}
