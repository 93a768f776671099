import type { Database } from 'better-sqlite3';
import type { StoredSource } from '../../contract/workspace.ts';

/**
 * Drops the rows of the runs that read a source which is leaving. They would keep its texts in the
 * workspace, and an export could no longer tell which of their words are names. The runs stay.
 */
export function forgetRowsFrom(db: Database, { file, sha256, table }: StoredSource): void {
  // A file that is followed keeps its name, but not its checksum.
  db.prepare(
    `DELETE FROM roost_run_rows WHERE run IN (
       SELECT id FROM roost_runs
       WHERE inputs IN (
           SELECT checksum FROM roost_run_inputs, json_each(inputs)
           WHERE value ->> 'checksum' = @sha256 OR value ->> 'name' = @file)
         AND (@table IS NULL OR instr(lower(params || coalesce(condition, '')), lower(@table))))`,
  ).run({ file, sha256, table });
}
