import type { NetworkKind, NetworkParams } from '../../../core/contract/analyses/network.ts';
import type { NetworkView } from '../../../core/contract/network-view.ts';
import type { Run } from '../../../core/contract/requests.ts';
import { columnOf } from '../../../core/contract/table.ts';
import type { Table } from '../../../core/contract/table.ts';
import { groupPairs } from '../../../core/graph/graph.ts';
import type { Adjacency } from '../../../core/graph/graph.ts';
import { drawnEdges, drawnPart, MOST_DRAWN_EDGES } from '../../../core/graph/layout/drawn-part.ts';
import { MOST_SMALL_NODES } from '../../../core/graph/layout/layout.ts';
import type { Subgraph } from '../../../core/graph/subgraph.ts';

export type Kind = NetworkKind | 'edges';

/** A network result as the window holds it, with what is needed to walk and draw it. */
export interface NetworkData extends NetworkView {
  run: Run;
  kind: Kind;
  /** Names what is saved about this network: the kind, or the edge list. */
  name: string;
  ids: readonly string[];
  labels: readonly string[];
  nodeOf: Map<string, number>;
  /** The numeric columns that have a value for some node, and `degree`. NaN is unknown. */
  measures: Record<string, ArrayLike<number>>;
  /** The numbers of the edges that leave, and that reach, each node. */
  outgoing: Adjacency;
  incoming: Adjacency;
  /** What is laid out, and the edges of it that are drawn, by their numbers in the whole. */
  part: Subgraph;
  drawnEdges: Uint32Array;
  mostEdges: number;
  /** 1 for each node of a small component. */
  isApart: Uint8Array;
}

export function networkData(
  run: Run,
  view: NetworkView,
  mostEdges = MOST_DRAWN_EDGES,
): NetworkData {
  const { graph, nodes } = view;
  const { kind, edges } = run.params as NetworkParams;
  const ids = textsOf(nodes, 'id');
  const measures = measuresOf(view);
  const numbers = graph.sources.map((_, edge) => edge);
  const part = drawnPart(graph, measures.core);
  const sizes = groupSizes(measures.component);
  return {
    ...view,
    run,
    kind: edges === null ? kind : 'edges',
    name: edges === null ? kind : `edges:${edges}`,
    ids,
    labels: textsOf(nodes, 'label'),
    nodeOf: new Map(ids.map((id, node) => [id, node])),
    measures,
    outgoing: groupPairs(graph.order, graph.sources, numbers),
    incoming: groupPairs(graph.order, graph.targets, numbers),
    part,
    mostEdges,
    isApart: Uint8Array.from(measures.component, (at) => Number(sizes[at] <= MOST_SMALL_NODES)),
    drawnEdges: drawnEdges(part.graph, mostEdges).map((edge) => part.edges[edge]),
  };
}

export function textsOf(table: Table, name: string): string[] {
  return Array.from(columnOf(table, name), (cell) => String(cell ?? ''));
}

export function edgesAt({ offsets, neighbours }: Adjacency, node: number): number[] {
  return Array.from(neighbours.subarray(offsets[node], offsets[node + 1]));
}

/** Every edge that touches the node, a self-loop once. */
export function edgesAround({ graph, incoming, outgoing }: NetworkData, node: number): number[] {
  const leaving = edgesAt(outgoing, node).filter((edge) => graph.targets[edge] !== node);
  return [...edgesAt(incoming, node), ...leaving];
}

export function groupSizes(groupOf: ArrayLike<number>): number[] {
  const sizes = new Uint32Array(groupOf.length);
  for (let node = 0; node < groupOf.length; node++) sizes[groupOf[node]]++;
  return Array.from(sizes.filter((size) => size > 0));
}

function measuresOf({ nodes, isDirected }: NetworkView): NetworkData['measures'] {
  const measures: NetworkData['measures'] = {};
  for (const { name, values } of nodes) {
    if (ArrayBuffer.isView(values) && values.some((value) => !Number.isNaN(value))) {
      measures[name] = values;
    }
  }
  const { in_degree: into, out_degree: out } = measures;
  // With no direction, each of the two is the whole degree.
  const degree = isDirected ? Float64Array.from(into, (count, node) => count + out[node]) : into;
  return { ...measures, degree };
}
