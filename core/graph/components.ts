import type { Graph } from './graph.ts';
import { rankGroups } from './groups.ts';
import type { Groups } from './groups.ts';

/** Weakly connected components, by union-find with path halving. */
export function components({ order, sources, targets }: Graph): Groups {
  const parent = new Uint32Array(order).map((_, node) => node);
  const rootOf = (start: number) => {
    let node = start;
    while (parent[node] !== node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  };
  sources.forEach((source, edge) => {
    const [a, b] = [rootOf(source), rootOf(targets[edge])];
    parent[Math.max(a, b)] = Math.min(a, b);
  });
  return rankGroups(parent.map((_, node) => rootOf(node)));
}
