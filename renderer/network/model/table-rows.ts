import { columnsIn, computedRows, engineRows } from '../../table/row-source.ts';
import type { ComputedColumn, RowSource } from '../../table/row-source.ts';
import type { Explorer } from './explorer.svelte.ts';
import { numbersOf } from './filters.ts';
import { edgesAround } from './network-data.ts';

/** A whole table longer than this is left to the engine, which sorts without holding up the window. */
const MOST_SORTED_HERE = 200_000;

export function nodeRows({ data, kept, routes }: Explorer): RowSource {
  if (kept.isAll && kept.nodeCount > MOST_SORTED_HERE && routes.landmarks.length === 0) {
    return engineRows({ kind: 'result', run: data.run.id, table: 'nodes' });
  }
  const distances = routes.distances.map((hops, at): ComputedColumn => {
    const name = `hops_to_${data.labels[routes.landmarks[at]]}`;
    return { name, at: (node) => (hops[node] < 0 ? null : hops[node]) };
  });
  return computedRows([...columnsIn(data.nodes), ...distances], numbersOf(kept.nodes));
}

export function edgeRows({ data, kept, scope }: Explorer): RowSource {
  if (kept.isAll && kept.edgeCount > MOST_SORTED_HERE && scope === null) {
    return engineRows({ kind: 'result', run: data.run.id, table: 'edges' });
  }
  const { ids, labels, graph } = data;
  const columns: ComputedColumn[] = [
    { name: 'source', at: (edge) => ids[graph.sources[edge]] },
    { name: 'target', at: (edge) => ids[graph.targets[edge]] },
    { name: 'weight', at: (edge) => kept.weights[edge] },
    { name: 'source_label', at: (edge) => labels[graph.sources[edge]] },
    { name: 'target_label', at: (edge) => labels[graph.targets[edge]] },
  ];
  const edges = scope === null ? numbersOf(kept.edges) : Uint32Array.from(edgesAround(data, scope));
  return computedRows(columns, edges.filter((edge) => kept.edges[edge] === 1).sort());
}

export function communityRows({ data, kept, look }: Explorer): RowSource {
  const names = look.communityNames;
  const isShown = new Uint8Array(names.length);
  for (const node of numbersOf(kept.nodes)) isShown[data.measures.community[node]] = 1;
  const columns = columnsIn(data.communities).map((column) =>
    column.name === 'name' ? { name: 'name', at: (row: number) => names[row] } : column,
  );
  return computedRows(columns, numbersOf(isShown));
}
