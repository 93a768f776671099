import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { writeWhole } from '../../files/whole-file.ts';
import { readRun, readStoredTables } from '../../store/history/read-runs.ts';
import { pseudonymiserFor } from '../pseudonyms/workspace.ts';
import { reportPage } from './page.ts';
import { ReportedRun } from './reported-run.ts';

export interface ReportOrder {
  /** Of runs in the history, in the order they are to appear. */
  ids: number[];
  file: string;
  /** By default, the workspace's name. */
  title?: string;
  /** With one, the report is pseudonymised. */
  keyFile: string | null;
}

export function writeReport(db: Database, order: ReportOrder, progress: ReportProgress) {
  const page = db.transaction(() => {
    const runs = [...new Set(order.ids)].map((id) => readRun(db, id));
    progress('Writing the report', 0);
    const pseudonyms = order.keyFile === null ? null : pseudonymiserFor(db, order.keyFile);
    function* results() {
      for (const [at, run] of runs.entries()) {
        progress('Writing the report', at / runs.length);
        yield new ReportedRun(run, readStoredTables(db, run), pseudonyms);
      }
    }
    const title = order.title?.trim() || basename(db.name).replace(/(?<=.)\.roost(\?.*)?$/i, '');
    const heading = {
      title: pseudonyms?.text(title) ?? title,
      isPseudonymised: pseudonyms !== null,
      madeAt: new Date().toISOString(),
    };
    return reportPage(heading, results());
  })();
  return writeWhole(order.file, (partial) => {
    writeFileSync(partial, page);
  });
}
