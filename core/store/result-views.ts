import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { isWhole } from '../contract/history/stored-run.ts';
import type { StoredRun, StoredTable } from '../contract/history/stored-run.ts';
import { quoteName } from '../contract/sql-text.ts';
import { rowsOf } from '../contract/table.ts';
import { formatCount } from '../contract/words.ts';
import { readRun, readStoredTable } from './history/read-runs.ts';
import { readResultTable } from './result-file.ts';

/** By a run's id, a result file that has all its rows, as the engine has for the latest runs. */
export type WholeFiles = Partial<Record<number, string>>;

/** A table of a stored run, under the name that a query gives it. */
export interface ResultView {
  name: string;
  columns: string[];
  rows: number;
  run: StoredRun;
  table: StoredTable;
}

/**
 * The tables of the latest run of each analysis, as `network_nodes`. Those of any run also answer to
 * `run12_nodes`. One that is kept only in part ends in `_head`, so no count of it passes for the whole.
 */
export function listResults(db: Database, files: WholeFiles = {}): ResultView[] {
  return latestRuns(db).flatMap((run) => viewsOf(db, run, run.analysis, files));
}

/** Makes a temporary table of each result that `sql` names. Call it before `query_only` is set. */
export function exposeResults(db: Database, sql: string, files: WholeFiles = {}): ResultView[] {
  const words = new Set(sql.toLowerCase().match(/\w+/g));
  const exists = db.prepare('SELECT 1 FROM roost_runs WHERE id = ?');
  const ids = new Set([...words].map((word) => Number(/^run(\d+)_/.exec(word)?.[1] ?? 0)));
  const numbered = [...ids]
    .filter((id) => exists.get(id))
    .flatMap((id) => viewsOf(db, readRun(db, id), `run${id}`, files));
  const views = [...listResults(db, files), ...numbered].filter(({ name }) => words.has(name));
  for (const view of views) copyToTemp(db, view, files[view.run.id]);
  return views;
}

/** Why a query found no table of this name, if that is because a run's table is not all there. */
export function explainMissingResult(db: Database, name: string): RoostError | null {
  const id = Number(/^run(\d+)_/i.exec(name)?.[1] ?? 0);
  const isStored = db.prepare('SELECT 1 FROM roost_runs WHERE id = ?').get(id) !== undefined;
  const views = isStored ? viewsOf(db, readRun(db, id), `run${id}`, {}) : listResults(db);
  const head = views.find((view) => view.name === `${name.toLowerCase()}_head`);
  if (!head) return null;
  return new RoostError(
    'input',
    `The history holds ${formatCount(head.rows)} of the ${formatCount(head.table.rows)} rows of ${name}.`,
    `Query ${head.name} for those, or rerun run ${head.run.id} in the window to query them all.`,
  );
}

function latestRuns(db: Database): StoredRun[] {
  return db
    .prepare<[], number>('SELECT id, max(ran_at) FROM roost_runs GROUP BY analysis')
    .pluck()
    .all()
    .map((id) => readRun(db, id));
}

/** An imported table keeps its name. */
function viewsOf(db: Database, run: StoredRun, prefix: string, files: WholeFiles): ResultView[] {
  const taken = db.prepare('SELECT 1 FROM main.sqlite_schema WHERE name = ? COLLATE NOCASE');
  return run.tables
    .map((table) => {
      const hasAll = isWhole(table) || files[run.id] !== undefined;
      const name = `${prefix}_${table.name}${hasAll ? '' : '_head'}`.toLowerCase();
      return { name, columns: table.columns, rows: hasAll ? table.rows : table.kept, run, table };
    })
    .filter(({ name }) => !taken.get(name));
}

function copyToTemp(db: Database, { name, columns, run, table }: ResultView, file?: string): void {
  const target = `temp.${quoteName(name)}`;
  const whole =
    file === undefined || isWhole(table) ? undefined : readResultTable(file, table.name);
  // A result file's columns are read anew each time they are asked for.
  const rows = whole?.map((column) => ({ ...column })) ?? readStoredTable(db, run.id, table);
  db.transaction(() => {
    db.exec(`DROP TABLE IF EXISTS ${target}`);
    db.exec(`CREATE TABLE ${target} (${columns.map(quoteName).join()})`);
    const insert = db.prepare(`INSERT INTO ${target} VALUES (${columns.map(() => '?').join()})`);
    for (const row of rowsOf(rows)) {
      // Bound as a number, a count would be a REAL, and read "3.0" as text.
      insert.run(row.map((cell) => (Number.isSafeInteger(cell) ? BigInt(cell as number) : cell)));
    }
  })();
}
