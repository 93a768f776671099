import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import type { Random } from '../ml/random.ts';
import type { Graph } from './graph.ts';
import { rankGroups } from './groups.ts';
import type { Groups } from './groups.ts';

export interface Communities extends Groups {
  /** `null` if no edge joins two different nodes. */
  modularity: number | null;
}

/** Louvain (Blondel et al., 2008) on the weighted graph, ignoring direction and self-loops. */
export function communities(graph: Graph, random: Random): Communities {
  const undirected = new UndirectedGraph<object, { weight: number }>();
  for (let node = 0; node < graph.order; node++) undirected.addNode(node);
  graph.sources.forEach((source, edge) => {
    if (source === graph.targets[edge]) return;
    undirected.updateEdge(source, graph.targets[edge], ({ weight = 0 }) => ({
      weight: weight + graph.weights[edge],
    }));
  });
  const found = louvain.detailed(undirected, { rng: random, getEdgeWeight: 'weight' });
  const labels = new Uint32Array(graph.order).map((_, node) => found.communities[node]);
  return { ...rankGroups(labels), modularity: undirected.size > 0 ? found.modularity : null };
}
