import { groupBy, numbered } from './graph.ts';
import type { Ties } from './ties.ts';

/**
 * For each node, the largest k such that it is in a subgraph where all have k neighbours or more.
 * Batagelj and Zaveršnik (2003): peel the nodes in order of degree, keeping them sorted in bins.
 */
export function cores({ order, offsets, neighbours }: Ties): Uint32Array {
  const degree = new Uint32Array(order);
  for (let node = 0; node < order; node++) degree[node] = offsets[node + 1] - offsets[node];
  const { offsets: binStart, neighbours: sorted } = groupBy(order, degree, numbered(order));
  const placeOf = new Uint32Array(order);
  for (let place = 0; place < order; place++) placeOf[sorted[place]] = place;

  for (let place = 0; place < order; place++) {
    const node = sorted[place];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at];
      if (degree[other] <= degree[node]) continue;
      const front = binStart[degree[other]--]++;
      const displaced = sorted[front];
      sorted[placeOf[other]] = displaced;
      placeOf[displaced] = placeOf[other];
      sorted[front] = other;
      placeOf[other] = front;
    }
  }
  return degree;
}
