import { isDirected } from '../../contract/analyses/network.ts';
import type { NetworkParams } from '../../contract/analyses/network.ts';
import type { Metrics, Warning } from '../../contract/result.ts';
import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { formatCount } from '../../contract/words.ts';
import { breadthFirst, hopsTo, shortestPaths, waysIn } from '../../graph/paths.ts';
import type { Selection } from '../../store/selection.ts';
import { findNode } from './find-node.ts';
import { pick } from './source.ts';
import type { Source } from './source.ts';

const MOST_PATHS = 1000;

/** The distances to the landmarks, and the shortest paths between `from` and `to`. */
export function routes(data: Selection, source: Source, params: NetworkParams) {
  const directed = params.directed && isDirected(params);
  const warnings: Warning[] = [];
  const nodesCalled = (names: string[]) =>
    names.flatMap((name) => {
      const found = findNode(data, source, name);
      if (typeof found === 'number') return found;
      // An empty graph has said already why it has no nodes.
      if (source.graph.order > 0) warnings.push(found);
      return [];
    });

  const distances = distanceTable(source, [...new Set(nodesCalled(params.landmarks))], directed);
  const metrics: Metrics = {};
  let paths: number[][] = [];
  if (params.from && params.to) {
    const ends = nodesCalled([params.from, params.to]);
    const found =
      ends.length === 2
        ? shortestPaths(source.graph, ends[0], ends[1], directed, MOST_PATHS)
        : null;
    metrics.hops = found?.hops ?? null;
    metrics.paths = found && Number.isFinite(found.count) ? found.count : null;
    paths = found?.paths ?? [];
    if (found?.count === 0) warnings.push(noPath(source, params, ends));
    if (found && found.count > MOST_PATHS) {
      const message = `The table lists only the first ${formatCount(MOST_PATHS)} shortest paths.`;
      warnings.push({ code: 'many-paths', message });
    }
  }
  return { tables: { distances, paths: pathTable(source, paths) }, metrics, warnings };
}

/** A node from which no path leads to a landmark has no row for it. */
function distanceTable({ graph, ids }: Source, landmarks: number[], directed: boolean): Table {
  const columns = { id: [] as string[], landmark: [] as string[], hops: [] as number[] };
  if (landmarks.length === 0) return tableOf(columns);
  const inward = waysIn(graph, directed);
  for (const landmark of landmarks) {
    breadthFirst(inward, landmark).forEach((hops, node) => {
      if (hops === -1) return;
      columns.id.push(ids[node]);
      columns.landmark.push(ids[landmark]);
      columns.hops.push(hops);
    });
  }
  return tableOf(columns);
}

function pathTable({ ids, labels }: Source, paths: number[][]): Table {
  const nodes = paths.flat();
  return tableOf({
    path: paths.flatMap((path, at) => path.map(() => at + 1)),
    step: paths.flatMap((path) => [...path.keys()]),
    id: pick(ids, nodes),
    label: pick(labels, nodes),
  });
}

function noPath({ graph }: Source, params: NetworkParams, [from, to]: number[]): Warning {
  const none = `No path leads from "${params.from}" to "${params.to}"`;
  if (hopsTo(graph, to, false)[from] === -1) {
    return { code: 'no-path', message: `${none}: they are in different components.` };
  }
  return {
    code: 'no-path',
    message: `${none} along the direction of the edges.`,
    fix: { label: 'Ignore direction', params: { directed: false } },
  };
}
