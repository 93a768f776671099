import type { Database } from 'better-sqlite3';
import { describeChips } from '../../contract/chips.ts';
import type { Chip } from '../../contract/chips.ts';
import { RoostError } from '../../contract/errors.ts';
import type { ListedRun, StoredRun, StoredTable } from '../../contract/history/stored-run.ts';
import type { Metrics } from '../../contract/result.ts';
import type { Cell, Table } from '../../contract/table.ts';
import { unpackColumns } from './packing.ts';

const JSON_FIELDS = ['params', 'chips', 'inputs', 'metrics', 'warnings', 'tables'] as const;
type RunRow = Omit<StoredRun, (typeof JSON_FIELDS)[number]> &
  Record<(typeof JSON_FIELDS)[number], string>;
type ListedRow = Omit<ListedRun, 'selection' | 'metrics'> & Pick<RunRow, 'chips' | 'metrics'>;

/** The latest first. */
export function listRuns(db: Database, analysis: string | null = null): ListedRun[] {
  return db
    .prepare<[string | null], ListedRow>(
      `SELECT id, analysis, ran_at AS ranAt, seconds, chips, metrics,
         json_array_length(warnings) AS warnings
       FROM roost_runs WHERE analysis = coalesce(?, analysis) ORDER BY ran_at DESC, id DESC`,
    )
    .all(analysis)
    .map(({ chips, metrics, ...run }) => ({
      ...run,
      selection: describeChips(JSON.parse(chips) as Chip[]),
      metrics: JSON.parse(metrics) as Metrics,
    }));
}

export function readRun(db: Database, id: number): StoredRun {
  const row = db
    .prepare<[number], RunRow>(
      `SELECT id, analysis, params, condition AS "where", chips, listed.inputs, version,
         ran_at AS ranAt, seconds, metrics, warnings, tables
       FROM roost_runs JOIN roost_run_inputs AS listed ON checksum = roost_runs.inputs WHERE id = ?`,
    )
    .get(id);
  if (!row) throw noSuchRun(id);
  const parsed = JSON_FIELDS.map((field) => [field, JSON.parse(row[field]) as unknown]);
  const run = { ...row, ...Object.fromEntries(parsed) } as StoredRun;
  const kept = db
    .prepare<[number, string], number>(
      'SELECT total(rows) FROM roost_run_rows WHERE run = ? AND name = ?',
    )
    .pluck();
  const tables = run.tables.map((table) => ({ ...table, kept: kept.get(id, table.name) ?? 0 }));
  return { ...run, tables };
}

/** The rows that the workspace holds of one of a run's tables: `kept` of them. */
export function readStoredTable(db: Database, id: number, { name, columns }: StoredTable): Table {
  const parts = db
    .prepare<[number, string], Buffer>(
      'SELECT data FROM roost_run_rows WHERE run = ? AND name = ? ORDER BY part',
    )
    .pluck()
    .all(id, name)
    .map(unpackColumns);
  return columns.map((column, at) => ({
    name: column,
    values: ([] as Cell[]).concat(...parts.map((part) => part[at])),
  }));
}

export function readStoredTables(db: Database, { id, tables }: StoredRun): Record<string, Table> {
  return Object.fromEntries(tables.map((table) => [table.name, readStoredTable(db, id, table)]));
}

export function noSuchRun(id: number): RoostError {
  return new RoostError('usage', `The history has no run ${id}.`, 'Choose one of those listed.');
}
