import type { Database } from 'better-sqlite3';
import type { StoredRun } from '../../contract/history/stored-run.ts';
import type { StoredSource } from '../../contract/workspace.ts';
import { readSources } from '../sources.ts';

/**
 * Drops the rows of the runs that read a source which is leaving. They would keep its texts in the
 * workspace, and an export could no longer tell which of their words are names. The runs stay.
 */
export function forgetRowsFrom(db: Database, { file, sha256 }: StoredSource): void {
  // A file that is followed keeps its name, but not its checksum.
  db.prepare(
    `DELETE FROM roost_run_rows WHERE run IN (
       SELECT id FROM roost_runs
       WHERE inputs IN (
           SELECT checksum FROM roost_run_inputs, json_each(inputs)
           WHERE value ->> 'checksum' = @sha256 OR value ->> 'name' = @file))`,
  ).run({ file, sha256 });
}

/** The name of a source that the run read, and that has been removed since. */
export function removedInput(db: Database, { inputs, tables }: StoredRun): string | undefined {
  const sources = readSources(db);
  const checksums = new Set<string | null>(sources.map(({ sha256 }) => sha256));
  // A run that still has rows was not forgotten, so a file of the same name has only grown.
  const grown = new Set(tables.some(({ kept }) => kept > 0) ? sources.map(({ file }) => file) : []);
  return inputs.find(
    ({ kind, name, checksum }) => kind === 'source' && !checksums.has(checksum) && !grown.has(name),
  )?.name;
}
