import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../../contract/errors.ts';
import type { StoredRun } from '../../contract/history/stored-run.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { writeChunks } from '../../files/write-chunks.ts';
import { removedInput } from '../../store/history/forget.ts';
import { readRun, readStoredTables } from '../../store/history/read-runs.ts';
import type { Pseudonymiser } from '../pseudonyms/pseudonymiser.ts';
import { reportPage } from './page.ts';
import { ReportedRun } from './reported-run.ts';

export interface ReportOrder {
  workspace: string;
  /** Of runs in the history, in the order they are to appear. */
  ids: number[];
  file: string;
  title?: string;
}

export async function writeReport(
  db: Database,
  { workspace, ids, file, title = '' }: ReportOrder,
  pseudonyms: Pseudonymiser | null,
  progress: ReportProgress,
): Promise<void> {
  // A workspace may be named after an account.
  const untitled = pseudonyms ? 'Report' : basename(workspace).replace(/(?<=.)\.roost$/i, '');
  const heading = {
    title: (pseudonyms?.text(title) ?? title).trim() || untitled,
    isPseudonymised: pseudonyms !== null,
    madeAt: new Date().toISOString(),
  };
  function* results() {
    const runs = [...new Set(ids)].map((id) => readRun(db, id));
    if (pseudonyms) for (const run of runs) checkRecognisable(db, run);
    for (const [at, run] of runs.entries()) {
      progress('Writing the report', at / runs.length);
      yield new ReportedRun(run, readStoredTables(db, run), pseudonyms);
    }
  }
  await writeChunks(file, [db.transaction(() => reportPage(heading, results()))()]);
}

/** A run's selection, settings and warnings may name accounts that the workspace no longer knows. */
function checkRecognisable(db: Database, run: StoredRun): void {
  const file = removedInput(db, run);
  if (file === undefined) return;
  throw new RoostError(
    'input',
    `Run ${run.id} read ${file}, which has been removed, so the accounts that it names cannot be pseudonymised.`,
    'Leave that run out, rerun it and report the new one, or import the file again.',
  );
}
