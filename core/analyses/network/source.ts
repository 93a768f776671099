import type { Warning } from '../../contract/result.ts';
import type { Table } from '../../contract/table.ts';
import type { Graph } from '../../graph/graph.ts';
import type { NodeFacts } from '../../store/queries/network-nodes.ts';

/** A graph as read from the posts or from an edge list, before anything is measured. */
export interface Source extends NodeFacts {
  nodesAre: 'accounts' | 'posts' | 'hashtags' | 'listed';
  /** Ascending. */
  ids: string[];
  graph: Graph;
  /** `null` for an edge list. */
  edgePosts: Table | null;
  warnings: Warning[];
}

/** The number of the node with this id, or -1. */
export function nodeWithId(ids: string[], id: string): number {
  let [low, high] = [0, ids.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ids[middle] < id) low = middle + 1;
    else high = middle;
  }
  return ids[low] === id ? low : -1;
}

/** The values at these places. A loop is several times quicker here than `Array.from`. */
export function pick<Value>(values: ArrayLike<Value>, places: ArrayLike<number>): Value[] {
  const picked = new Array<Value>(places.length);
  for (let at = 0; at < places.length; at++) picked[at] = values[places[at]];
  return picked;
}
