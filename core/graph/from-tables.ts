import type { Cell } from '../contract/table.ts';
import type { Graph } from './graph.ts';

/** The graph of a result, from the ids of its nodes and its `size` rows of source, target, weight. */
export function graphFromIds(ids: ArrayLike<Cell>, rows: Iterable<Cell[]>, size: number): Graph {
  const nodeOf = new Map<Cell, number>();
  for (let node = 0; node < ids.length; node++) nodeOf.set(ids[node], node);
  const sources = new Uint32Array(size);
  const targets = new Uint32Array(size);
  const weights = new Float64Array(size);
  let edge = 0;
  for (const [source, target, weight] of rows) {
    // Edges come sorted, and a comparison is far cheaper than a search of a large map.
    const isRepeat = edge > 0 && source === ids[sources[edge - 1]];
    sources[edge] = isRepeat ? sources[edge - 1] : (nodeOf.get(source) ?? 0);
    targets[edge] = nodeOf.get(target) ?? 0;
    weights[edge++] = Number(weight);
  }
  return { order: ids.length, sources, targets, weights };
}
