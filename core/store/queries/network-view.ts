import { createHash } from 'node:crypto';
import type { Database } from 'better-sqlite3';
import type { NetworkView } from '../../contract/network-view.ts';
import type { Cell, Table } from '../../contract/table.ts';
import { columnOf } from '../../contract/table.ts';
import { graphFromIds } from '../../graph/from-tables.ts';
import type { Graph } from '../../graph/graph.ts';
import { quoteName } from '../../contract/sql-text.ts';
import { openResultFile } from '../result-file.ts';

const TEXT_COLUMNS = new Set(['id', 'label', 'name', 'hashtags', 'words', 'top_id', 'top_label']);

/** Reads the result of the `network` analysis from its file. */
export function readNetworkView(resultFile: string, isDirected: boolean): NetworkView {
  const db = openResultFile(resultFile);
  try {
    const nodes = readTable(db, 'nodes');
    const { rows, count } = scan(db, 'edges');
    const graph = graphFromIds(columnOf(nodes, 'id'), rows, count);
    return {
      nodes,
      graph,
      isDirected,
      communities: readTable(db, 'communities'),
      acts: readActs(db, graph),
      fingerprint: fingerprintOf(nodes, graph),
    };
  } finally {
    db.close();
  }
}

function scan(db: Database, table: string, columns = '*') {
  const from = `FROM ${quoteName(table)}`;
  const count = Number(db.prepare(`SELECT count(*) ${from}`).pluck().get());
  const query = db.prepare<[], Cell[]>(`SELECT ${columns} ${from} ORDER BY rowid`).raw();
  return { names: query.columns().map(({ name }) => name), rows: query.iterate(), count };
}

function readTable(db: Database, table: string): Table {
  const { names, rows, count } = scan(db, table);
  const columns = names.map((name) =>
    TEXT_COLUMNS.has(name) ? new Array<Cell>(count).fill(null) : new Float64Array(count).fill(NaN),
  );
  let at = 0;
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      if (row[column] !== null) columns[column][at] = row[column];
    }
    at++;
  }
  return names.map((name, column) => ({ name, values: columns[column] }));
}

/** Every unit of weight has as many posts behind it, so the weights say where each edge's begin. */
function readActs(db: Database, { weights }: Graph): NetworkView['acts'] {
  if (!db.prepare(`SELECT 1 FROM sqlite_schema WHERE name = 'edge_posts'`).get()) return null;
  const offsets = new Uint32Array(weights.length + 1);
  const { rows, count } = scan(db, 'edge_posts', 'unixepoch(created_at)');
  const postsEach = count / weights.reduce((sum, weight) => sum + weight, 0);
  weights.forEach((weight, edge) => (offsets[edge + 1] = offsets[edge] + postsEach * weight));
  const times = new Float64Array(count);
  let at = 0;
  for (const [time] of rows) times[at++] = Number(time ?? NaN);
  return { offsets, times };
}

function fingerprintOf(nodes: Table, { sources, targets, weights }: Graph): string {
  const hash = createHash('sha256');
  hash.update(JSON.stringify(columnOf(nodes, 'id')));
  hash.update(Float64Array.from(columnOf(nodes, 'community'), Number));
  return hash.update(sources).update(targets).update(weights).digest('hex');
}
