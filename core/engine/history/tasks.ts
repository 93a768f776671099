import type { Recipe } from '../../contract/analysis.ts';
import type { Chip } from '../../contract/chips.ts';
import type { StoredRun } from '../../contract/history/stored-run.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { readStoredTables } from '../../store/history/read-runs.ts';
import type { RunRecord } from '../../store/history/write-runs.ts';
import { writeResultFile } from '../../store/result-file.ts';
import { readWorkspace } from '../../store/workspace.ts';
import { giveWay } from '../give-way.ts';
import { holdModel } from '../held-model.ts';

interface Asked {
  workspace: string;
  recipe: Recipe;
}

export const RUN_TASKS = {
  async run({ workspace, recipe, file }: Asked & { file: string }, progress: ReportProgress) {
    giveWay('to the window');
    const { runForHistory } = await import('./recorded-run.ts');
    const { result, summary, record } = readWorkspace(workspace, (db) =>
      runForHistory(db, recipe, progress),
    );
    progress('Storing the result', 0.9);
    await writeResultFile(file, result.tables);
    if (result.model !== undefined) await holdModel(file, result.model);
    return { summary, record: record() };
  },

  /** Runs for the history alone what a screen has worked out for itself. Nobody waits for it. */
  async runQuietly(
    { workspace, recipe, chips }: Asked & { chips?: Chip[] },
    progress: ReportProgress,
  ) {
    giveWay('to all');
    const { repeatedRun, runForHistory } = await import('./recorded-run.ts');
    return readWorkspace(workspace, (db): RunRecord => {
      const run = repeatedRun(db, recipe, chips);
      return run ? { run, parts: [] } : runForHistory(db, recipe, progress).record(chips);
    });
  },

  /** Makes a result file of the rows that the history holds. */
  async restoreRun({ workspace, run, file }: { workspace: string; run: StoredRun; file: string }) {
    const tables = readWorkspace(workspace, (db) => readStoredTables(db, run));
    await writeResultFile(file, tables);
    return null;
  },
};
