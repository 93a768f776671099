import { setTimeout as pause } from 'node:timers/promises';
import { recipeOf } from '../../contract/history/stored-run.ts';
import type { RunReplies } from '../../contract/requests/runs.ts';
import { readInputs } from '../../store/history/inputs.ts';
import { listRuns, readRun } from '../../store/history/read-runs.ts';
import { deleteRuns } from '../../store/history/write-runs.ts';
import type { Handlers, Serving } from '../serving.ts';

/** A rerun's verdict does not wait out an import for its place in the history. */
const RECORDING_WAIT_MS = 1000;

export function runHandlers({ workspaces }: Serving): Pick<Handlers, keyof RunReplies> {
  return {
    'analysis.run': ({ recipe, chips }, caller) =>
      workspaces.session.runs.run(recipe, caller, chips),
    'history.record': ({ recipe, chips }, { signal }) =>
      workspaces.session.runs.recorder.runAndKeep(recipe, chips, signal),
    'history.list': () => {
      const { db, runs } = workspaces.session;
      return { runs: listRuns(db), failure: runs.recorder.failure };
    },
    'history.get': ({ id }) => {
      const { db } = workspaces.session;
      const run = readRun(db, id);
      return { run, inputsNow: readInputs(db, run) };
    },
    'history.open': ({ id, table }, { signal }) => {
      const { db, runs } = workspaces.session;
      const run = readRun(db, id);
      const tables = run.tables.filter(({ name }) => name === (table ?? name));
      return runs.reopen({ ...run, tables }, { signal, report: () => null });
    },
    'history.rerun': async ({ id }, caller) => {
      const { db, runs } = workspaces.session;
      const stored = readRun(db, id);
      const { made, recorded } = await runs.rerun(recipeOf(stored), caller, stored.chips);
      const late = pause(RECORDING_WAIT_MS, null, { ref: false });
      return { id: await Promise.race([recorded, late]), run: made };
    },
    'history.delete': ({ ids }) => workspaces.session.save((db) => deleteRuns(db, ids)),
  };
}
