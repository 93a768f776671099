import type { Adjacency, Graph } from './graph.ts';
import { tiesOf } from './ties.ts';
import type { Ties } from './ties.ts';

/**
 * The triangles through each node, ignoring direction, self-loops and duplicates.
 *
 * Schank and Wagner's forward method (2005): each tie points at its end of higher degree, so a
 * triangle is found once, from its lowest corner, and a hub's long list is never walked.
 */
export function triangles(graph: Graph, ties = tiesOf(graph)): Float64Array {
  const { offsets, neighbours } = upward(ties);
  const counts = new Float64Array(graph.order);
  const marked = new Uint8Array(graph.order);
  for (let a = 0; a < graph.order; a++) {
    const [start, end] = [offsets[a], offsets[a + 1]];
    if (end - start < 2) continue;
    for (let i = start; i < end; i++) marked[neighbours[i]] = 1;
    for (let i = start; i < end; i++) {
      const b = neighbours[i];
      let found = 0;
      for (let j = offsets[b], last = offsets[b + 1]; j < last; j++) {
        if (marked[neighbours[j]] === 0) continue;
        counts[neighbours[j]]++;
        found++;
      }
      counts[a] += found;
      counts[b] += found;
    }
    for (let i = start; i < end; i++) marked[neighbours[i]] = 0;
  }
  return counts;
}

function upward(ties: Ties): Adjacency {
  const offsets = new Uint32Array(ties.order + 1);
  const neighbours = new Uint32Array(ties.neighbours.length / 2);
  let size = 0;
  for (let node = 0; node < ties.order; node++) {
    const degree = ties.offsets[node + 1] - ties.offsets[node];
    for (let at = ties.offsets[node]; at < ties.offsets[node + 1]; at++) {
      const other = ties.neighbours[at];
      const rise = ties.offsets[other + 1] - ties.offsets[other] - degree;
      if (rise > 0 || (rise === 0 && other > node)) neighbours[size++] = other;
    }
    offsets[node + 1] = size;
  }
  return { offsets, neighbours };
}

/** The share of the pairs of a node's neighbours that are tied (Watts and Strogatz, 1998). */
export function clustering({ order, offsets }: Ties, triangleCounts: Float64Array): Float64Array {
  const shares = new Float64Array(order);
  for (let node = 0; node < order; node++) {
    const degree = offsets[node + 1] - offsets[node];
    if (degree > 1) shares[node] = (2 * triangleCounts[node]) / (degree * (degree - 1));
  }
  return shares;
}

/** The triangles through one node: how many, all their corners, and every edge along their sides. */
export function trianglesAt(
  graph: Graph,
  node: number,
): { count: number; nodes: number[]; edges: number[] } {
  const { order, sources, targets } = graph;
  const isNeighbour = new Uint8Array(order);
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] === node) isNeighbour[targets[edge]] = 1;
    if (targets[edge] === node) isNeighbour[sources[edge]] = 1;
  }
  isNeighbour[node] = 0;

  const isCorner = new Uint8Array(order);
  const farSides = new Set<number>();
  for (let edge = 0; edge < sources.length; edge++) {
    const a = sources[edge];
    const b = targets[edge];
    if (a === b || !isNeighbour[a] || !isNeighbour[b]) continue;
    farSides.add(Math.min(a, b) * order + Math.max(a, b));
    isCorner[a] = isCorner[b] = isCorner[node] = 1;
  }

  const nodes: number[] = [];
  const edges: number[] = [];
  for (let corner = 0; corner < order; corner++) if (isCorner[corner]) nodes.push(corner);
  for (let edge = 0; edge < sources.length; edge++) {
    const isSide = isCorner[sources[edge]] && isCorner[targets[edge]];
    if (isSide && sources[edge] !== targets[edge]) edges.push(edge);
  }
  return { count: farSides.size, nodes, edges };
}
