import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { writeChunks } from '../../files/write-chunks.ts';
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
    for (const [at, run] of runs.entries()) {
      progress('Writing the report', at / runs.length);
      yield new ReportedRun(run, readStoredTables(db, run), pseudonyms);
    }
  }
  await writeChunks(file, [db.transaction(() => reportPage(heading, results()))()]);
}
