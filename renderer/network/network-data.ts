import type { Run } from '../../core/contract/requests.ts';
import { groupPairs } from '../../core/graph/graph.ts';
import type { Adjacency, Graph } from '../../core/graph/graph.ts';
import { engine } from '../engine/client.svelte.ts';

/** A network result as the window holds it. Nodes are numbered by their row. */
export interface NetworkData {
  run: Run;
  ids: string[];
  nodeOf: Map<string, number>;
  labels: string[];
  inDegree: number[];
  outDegree: number[];
  triangles: number[];
  community: number[];
  graph: Graph;
  /** The numbers of the edges that leave, and that reach, each node. */
  outgoing: Adjacency;
  incoming: Adjacency;
  communities: { size: number; leader: string }[];
}

export async function loadNetwork(run: Run, signal: AbortSignal): Promise<NetworkData> {
  const read = async <Columns>(table: string, columns: string[]) => {
    const found = await engine.request('table.columns', { run: run.id, table, columns }, signal);
    return found.map(({ values }) => values) as Columns;
  };
  const [[ids, labels, inDegree, outDegree, triangles, community], edges, [sizes, leaders]] =
    await Promise.all([
      read<[string[], string[], ...number[][]]>('nodes', [
        ...['id', 'label', 'in_degree', 'out_degree', 'triangles', 'community'],
      ]),
      read<[string[], string[], number[]]>('edges', ['source', 'target', 'weight']),
      read<[number[], string[]]>('communities', ['size', 'top_label']),
    ]);
  const nodeOf = new Map(ids.map((id, node) => [id, node]));
  const ends = (column: string[]) => Uint32Array.from(column, (id) => nodeOf.get(id) ?? 0);
  const graph = {
    order: ids.length,
    sources: ends(edges[0]),
    targets: ends(edges[1]),
    weights: Float64Array.from(edges[2]),
  };
  const numbers = graph.sources.map((_, edge) => edge);
  return {
    ...{ run, ids, nodeOf, labels, inDegree, outDegree, triangles, community, graph },
    outgoing: groupPairs(graph.order, graph.sources, numbers),
    incoming: groupPairs(graph.order, graph.targets, numbers),
    communities: sizes.map((size, at) => ({ size, leader: leaders[at] })),
  };
}

export function edgesAt({ offsets, neighbours }: Adjacency, node: number): number[] {
  return Array.from(neighbours.subarray(offsets[node], offsets[node + 1]));
}
