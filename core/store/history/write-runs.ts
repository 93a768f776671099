import type { Database } from 'better-sqlite3';
import { RoostError } from '../../contract/errors.ts';
import { compareOutcomes } from '../../contract/history/outcomes.ts';
import type { NewRun } from '../../contract/history/stored-run.ts';
import { isWritable } from '../connection.ts';
import { hashOf } from '../stamps.ts';
import type { PackedRows } from './packing.ts';
import { noSuchRun, readRun } from './read-runs.ts';

/** For the rows of all runs together. */
const MOST_BYTES = 100_000_000;

export interface RunRecord {
  run: NewRun;
  parts: PackedRows[];
}

type Identity = Pick<NewRun, 'analysis' | 'params' | 'where' | 'inputs' | 'version'>;

/** Before a writer is opened, which would leave its log beside a file that it cannot change. */
export function checkRecordable(path: string): void {
  if (isWritable(path)) return;
  throw new RoostError(
    'input',
    `${path} is read-only.`,
    'Copy it to a folder that allows writing.',
  );
}

/** The runs of this recipe on these inputs. There are several only if their numbers differ. */
export function runsLike(db: Database, run: Identity): number[] {
  return db
    .prepare<[string], number>('SELECT id FROM roost_runs WHERE key = ? ORDER BY ran_at DESC')
    .pluck()
    .all(keyOf(run));
}

/** Gives the run's id. A run that only repeats an earlier one moves that one to the top. */
export function writeRun(db: Database, { run, parts }: RunRecord, mostBytes = MOST_BYTES): number {
  const write = db.transaction(() => {
    const twin = runsLike(db, run).find((id) => compareOutcomes(readRun(db, id), run).isSame);
    const id = twin ?? insertRun(db, run);
    db.prepare('UPDATE roost_runs SET ran_at = ? WHERE id = ?').run(run.ranAt, id);
    // The command line knows only the condition, and must not replace the window's names for it.
    if (run.chips.some((chip) => chip.is !== 'sql' || chip.label !== chip.where)) {
      db.prepare('UPDATE roost_runs SET chips = ? WHERE id = ?').run(JSON.stringify(run.chips), id);
    }
    const insert = db.prepare('INSERT OR IGNORE INTO roost_run_rows VALUES (?, ?, ?, ?, ?)');
    for (const { name, part, rows, data } of parts) insert.run(id, name, part, rows, data);
    makeRoom(db, id, mostBytes);
    return id;
  });
  return write.immediate();
}

/** All of them or none. */
export function deleteRuns(db: Database, ids: number[]): void {
  db.transaction(() => {
    const [run, rows] = ['roost_runs WHERE id', 'roost_run_rows WHERE run'].map((target) =>
      db.prepare(`DELETE FROM ${target} = ?`),
    );
    for (const id of new Set(ids)) {
      if (run.run(id).changes === 0) throw noSuchRun(id);
      rows.run(id);
    }
    db.exec('DELETE FROM roost_run_inputs WHERE checksum NOT IN (SELECT inputs FROM roost_runs)');
  }).immediate();
}

function keyOf({ analysis, params, where, inputs, version }: Identity): string {
  const sorted = Object.keys(params)
    .sort()
    .map((name) => [name, params[name]]);
  return hashOf([analysis, sorted, where, inputs, version]);
}

function insertRun(db: Database, run: NewRun): number {
  const inputs = hashOf(run.inputs);
  const listed = db.prepare('INSERT OR IGNORE INTO roost_run_inputs VALUES (?, ?)');
  listed.run(inputs, JSON.stringify(run.inputs));
  const { lastInsertRowid } = db
    .prepare('INSERT INTO roost_runs VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)')
    .run(
      ...[keyOf(run), run.analysis, run.ranAt, run.seconds, run.version, inputs, run.where],
      ...[run.chips, run.metrics, run.warnings, run.params, run.tables].map((field) =>
        JSON.stringify(field),
      ),
    );
  return Number(lastInsertRowid);
}

/** Cuts the oldest runs' tables to their heads, and then drops the oldest heads. */
function makeRoom(db: Database, newest: number, mostBytes: number): void {
  const total = db.prepare<[], number>('SELECT total(length(data)) FROM roost_run_rows');
  if ((total.pluck().get() ?? 0) <= mostBytes) return;
  db.prepare(
    `DELETE FROM roost_run_rows WHERE rowid IN (
       SELECT place FROM (
         SELECT roost_run_rows.rowid AS place, sum(length(data)) OVER (
           ORDER BY run = @newest DESC, part, ran_at DESC, run DESC, name) AS bytes
         FROM roost_run_rows JOIN roost_runs ON id = run)
       WHERE bytes > @mostBytes)`,
  ).run({ newest, mostBytes });
}
