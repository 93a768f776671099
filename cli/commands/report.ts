import type { Database } from 'better-sqlite3';
import { RoostError } from '../../core/contract/errors.ts';
import { countOf } from '../../core/contract/words.ts';
import { spareWorkspace } from '../../core/engine/spare-workspace.ts';
import { writeReport } from '../../core/export/report/write-report.ts';
import { listRuns } from '../../core/store/history/read-runs.ts';
import { openWorkspace } from '../../core/store/workspace.ts';
import { pseudonymiserFrom } from '../export-flags.ts';
import type { PseudonymFlags } from '../export-flags.ts';
import { tidyOnInterrupt } from '../interrupt.ts';
import { showProgress, tell } from '../output.ts';

export interface ReportOptions extends PseudonymFlags {
  title?: string;
}

export async function reportCommand(
  workspace: string,
  file: string,
  runs: string[],
  options: ReportOptions,
): Promise<void> {
  // This also keeps a slip in the order of the arguments from writing over a data file.
  if (!/\.html?$/i.test(file)) {
    throw new RoostError('usage', `${file} is no name for a report.`, 'End it in .html.');
  }
  const wrong = runs.find((run) => !/^\d{1,15}$/.test(run));
  if (wrong !== undefined) {
    const hint = '"roost history WORKSPACE" lists them.';
    throw new RoostError('usage', `"${wrong}" is not the number of a run.`, hint);
  }
  const db = openWorkspace(workspace, 'read');
  try {
    const ids = runs.length > 0 ? [...new Set(runs.map(Number))] : latestOfEach(db);
    const order = { workspace, ids, file: spareWorkspace(file), title: options.title };
    const pseudonyms = await pseudonymiserFrom(db, options);
    tidyOnInterrupt();
    await writeReport(db, order, pseudonyms, showProgress);
    tell(`Wrote ${countOf(ids.length, 'result')} to ${file}.`);
  } finally {
    db.close();
  }
}

function latestOfEach(db: Database): number[] {
  const oldestFirst = listRuns(db).reverse();
  const ids = [...new Map(oldestFirst.map(({ analysis, id }) => [analysis, id])).values()];
  if (ids.length > 0) return ids;
  const hint = 'Run an analysis on this workspace first, with "roost run" or in the window.';
  throw new RoostError('unsuitable', 'The history has no runs to report.', hint);
}
