import { edgesAround } from './network-data.ts';
import type { NetworkData } from './network-data.ts';

/** What is shown. It never changes a measure: those are always of the whole graph. */
export interface Filters {
  leastDegree: number | null;
  mostDegree: number | null;
  leastWeight: number | null;
  leastCore: number | null;
  component: number | null;
  /** Empty for all. */
  communities: number[];
  /** Those within so many hops of a node, in either direction. */
  ego: { id: string; hops: number } | null;
  /** In seconds since 1970, both ends included. */
  period: [from: number, to: number] | null;
}

export const NO_FILTERS: Filters = {
  leastDegree: null,
  mostDegree: null,
  leastWeight: null,
  leastCore: null,
  component: null,
  communities: [],
  ego: null,
  period: null,
};

/** 1 for each node and edge that passes. */
export interface Kept {
  nodes: Uint8Array;
  edges: Uint8Array;
  /** Of each edge, counting only what happened in the period. */
  weights: Float64Array;
  nodeCount: number;
  edgeCount: number;
  isAll: boolean;
}

export function applyFilters(data: NetworkData, filters: Filters): Kept {
  const { order, sources, targets } = data.graph;
  const { leastWeight } = filters;
  const period = data.acts && filters.period;
  // A joint act has two posts, and counts at the time of the first.
  const postsEach = data.kind === 'coordination' ? 2 : 1;
  const weights =
    data.acts && period ? actsWithin(data.acts, period, postsEach) : data.graph.weights;
  const passing = passingNodes(data, filters);
  // A filter on edges also hides the nodes that it leaves with none.
  const nodes = leastWeight === null && period === null ? passing : new Uint8Array(order);
  const edges = new Uint8Array(sources.length);
  for (let edge = 0; edge < edges.length; edge++) {
    if (!passing[sources[edge]] || !passing[targets[edge]]) continue;
    if (leastWeight !== null && weights[edge] < leastWeight) continue;
    if (period && weights[edge] === 0) continue;
    edges[edge] = nodes[sources[edge]] = nodes[targets[edge]] = 1;
  }
  const [nodeCount, edgeCount] = [nodes, edges].map((all) => all.reduce((a, b) => a + b, 0));
  const isAll = nodeCount === order && edgeCount === edges.length && !period;
  return { nodes, edges, weights, nodeCount, edgeCount, isAll };
}

export function numbersOf(flags: Uint8Array): Uint32Array {
  return new Uint32Array(flags.length).map((_, at) => at).filter((at) => flags[at] === 1);
}

function passingNodes(data: NetworkData, filters: Filters): Uint8Array {
  const { degree, core, component, community } = data.measures;
  const communities = new Set(filters.communities);
  const near = filters.ego && within(data, filters.ego);
  return new Uint8Array(data.graph.order).map((_, node) =>
    Number(
      degree[node] >= (filters.leastDegree ?? 0) &&
        degree[node] <= (filters.mostDegree ?? Infinity) &&
        core[node] >= (filters.leastCore ?? 0) &&
        (filters.component === null || component[node] === filters.component) &&
        (communities.size === 0 || communities.has(community[node])) &&
        (!near || near.has(node)),
    ),
  );
}

function within(data: NetworkData, { id, hops }: NonNullable<Filters['ego']>): Set<number> {
  const centre = data.nodeOf.get(id);
  const reached = new Set(centre === undefined ? [] : [centre]);
  for (let hop = 0; hop < hops; hop++) {
    for (const edge of [...reached].flatMap((node) => edgesAround(data, node))) {
      reached.add(data.graph.sources[edge]).add(data.graph.targets[edge]);
    }
  }
  return reached;
}

function actsWithin(
  { offsets, times }: NonNullable<NetworkData['acts']>,
  [from, to]: [number, number],
  postsEach: number,
): Float64Array {
  const counts = new Float64Array(offsets.length - 1);
  for (let edge = 0; edge < counts.length; edge++) {
    for (let act = offsets[edge]; act < offsets[edge + 1]; act += postsEach) {
      if (times[act] >= from && times[act] <= to) counts[edge]++;
    }
  }
  return counts;
}
