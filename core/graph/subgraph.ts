import { groupBy, numbered } from './graph.ts';
import type { Graph } from './graph.ts';
import type { Groups } from './groups.ts';

export interface Subgraph {
  graph: Graph;
  /** The number that each node and edge has in the whole graph. */
  nodes: Uint32Array;
  edges: Uint32Array;
}

/** One subgraph for each group. Edges between groups are dropped. */
export function splitGraph(whole: Graph, { groupOf, sizes }: Groups): Subgraph[] {
  const members = groupBy(sizes.length, groupOf, numbered(whole.order));
  const inside = numbered(whole.sources.length).filter(
    (edge) => groupOf[whole.sources[edge]] === groupOf[whole.targets[edge]],
  );
  const owners = inside.map((edge) => groupOf[whole.sources[edge]]);
  const links = groupBy(sizes.length, owners, inside);

  const local = new Uint32Array(whole.order);
  return Array.from(sizes, (order, group) => {
    const nodes = members.neighbours.subarray(members.offsets[group], members.offsets[group + 1]);
    const edges = links.neighbours.subarray(links.offsets[group], links.offsets[group + 1]);
    nodes.forEach((node, at) => (local[node] = at));
    const graph = {
      order,
      sources: edges.map((edge) => local[whole.sources[edge]]),
      targets: edges.map((edge) => local[whole.targets[edge]]),
      weights: Float64Array.from(edges, (edge) => whole.weights[edge]),
    };
    return { graph, nodes, edges };
  });
}
