import type { Graph } from '../graph.ts';
import { splitGraph } from '../subgraph.ts';
import type { Subgraph } from '../subgraph.ts';

export const MOST_DRAWN_NODES = 100_000;
export const MOST_DRAWN_EDGES = 300_000;

/**
 * The part of a graph that is laid out: all of it, or its `most` nodes of highest `rank` (the core
 * number) with the edges among them. Of equal ranks, the better connected are taken.
 */
export function drawnPart(
  graph: Graph,
  rank: ArrayLike<number>,
  most = MOST_DRAWN_NODES,
): Subgraph {
  const groupOf = new Uint32Array(graph.order);
  if (graph.order <= most) return splitGraph(graph, { groupOf, sizes: [graph.order] })[0];

  const degree = new Uint32Array(graph.order);
  graph.sources.forEach((source, edge) => {
    if (source === graph.targets[edge]) return;
    degree[source]++;
    degree[graph.targets[edge]]++;
  });
  const ranked = groupOf
    .map((_, node) => node)
    .sort((a, b) => rank[b] - rank[a] || degree[b] - degree[a] || a - b);
  for (const node of ranked.subarray(most)) groupOf[node] = 1;
  return splitGraph(graph, { groupOf, sizes: [most, graph.order - most] })[0];
}

/**
 * The edges that are drawn, by their numbers in `graph`: all but the self-loops, or the `most` that
 * matter most. Each node's heaviest edge comes first, so that none seems cut off, and then the
 * heaviest. Ties go by a hash, which spreads them over the graph.
 */
export function drawnEdges(graph: Graph, most = MOST_DRAWN_EDGES): Uint32Array {
  const { sources, targets, weights } = graph;
  const edges = sources.map((_, edge) => edge).filter((edge) => sources[edge] !== targets[edge]);
  if (edges.length <= most) return edges;

  const hash = (edge: number) => Math.imul(edge, 0x9e3779b1);
  edges.sort((a, b) => weights[b] - weights[a] || hash(a) - hash(b));
  const isTied = new Uint8Array(graph.order);
  const isFirst = new Uint8Array(sources.length);
  for (const edge of edges) {
    isFirst[edge] = 1 - (isTied[sources[edge]] & isTied[targets[edge]]);
    isTied[sources[edge]] = isTied[targets[edge]] = 1;
  }
  const chosen = new Uint32Array(edges.length);
  const first = edges.filter((edge) => isFirst[edge] === 1);
  chosen.set(first);
  chosen.set(
    edges.filter((edge) => isFirst[edge] === 0),
    first.length,
  );
  return chosen.slice(0, most).sort();
}
