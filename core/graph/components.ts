import { numbered } from './graph.ts';
import type { Graph } from './graph.ts';
import { rankGroups } from './groups.ts';
import type { Groups } from './groups.ts';

/**
 * Weakly connected components, by union-find with path halving (Tarjan and van Leeuwen, 1984).
 * With `within`, only edges between nodes of the same label count.
 */
export function components({ order, sources, targets }: Graph, within?: Uint32Array): Groups {
  const parent = numbered(order);
  for (let edge = 0; edge < sources.length; edge++) {
    if (within && within[sources[edge]] !== within[targets[edge]]) continue;
    const a = rootOf(parent, sources[edge]);
    const b = rootOf(parent, targets[edge]);
    parent[Math.max(a, b)] = Math.min(a, b);
  }
  // A parent's number is never above its child's, so it already points at the root.
  for (let node = 0; node < order; node++) parent[node] = parent[parent[node]];
  return rankGroups(parent);
}

function rootOf(parent: Uint32Array, start: number): number {
  let node = start;
  while (parent[node] !== node) {
    parent[node] = parent[parent[node]];
    node = parent[node];
  }
  return node;
}
