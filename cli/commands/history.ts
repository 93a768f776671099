import { resolve } from 'node:path';
import { RoostError } from '../../core/contract/errors.ts';
import { inputChanges } from '../../core/contract/history/changes.ts';
import { commandFor } from '../../core/contract/history/command.ts';
import { compareRuns, judgeRerun } from '../../core/contract/history/comparison.ts';
import { recipeOf } from '../../core/contract/history/stored-run.ts';
import type { Shell } from '../../core/contract/shells.ts';
import { countOf } from '../../core/contract/words.ts';
import { readInputs } from '../../core/store/history/inputs.ts';
import { listRuns, readRun } from '../../core/store/history/read-runs.ts';
import { deleteRuns } from '../../core/store/history/write-runs.ts';
import { changeWorkspace, readWorkspace } from '../../core/store/workspace.ts';
import { comparisonLines, listLines, runLines } from '../history-report.ts';
import { printJson, printLines, showProgress, tell } from '../output.ts';
import { recordRun } from '../record-run.ts';

export interface HistoryOptions {
  analysis?: string;
  shell: Shell;
  json?: true;
}

interface Answer {
  json: unknown;
  lines: string[];
}

interface Doing {
  /** How many runs it takes. `null` is one or more. */
  takes: number | null;
  act(workspace: string, ids: number[], options: HistoryOptions): Answer | Promise<Answer>;
}

const ACTIONS = {
  list: {
    takes: 0,
    act(workspace, _, { analysis, json }) {
      const runs = readWorkspace(workspace, (db) => listRuns(db, analysis));
      const none = `The history has no runs${analysis ? ` of ${analysis}` : ''}.`;
      if (runs.length === 0 && !json) tell(none);
      return { json: runs, lines: listLines(runs) };
    },
  },
  show: {
    takes: 1,
    act: (workspace, [id]) =>
      readWorkspace(workspace, (db) => {
        const run = readRun(db, id);
        const now = readInputs(db, run);
        const changedInputs = inputChanges(run.inputs, now);
        return { json: { ...run, changedInputs }, lines: runLines(run, now) };
      }),
  },
  compare: {
    takes: 2,
    act(workspace, ids) {
      const [first, second] = readWorkspace(workspace, (db) => ids.map((id) => readRun(db, id)));
      const comparison = compareRuns(first, second);
      return { json: comparison, lines: comparisonLines(comparison, ids) };
    },
  },
  rerun: { takes: 1, act: (workspace, [id]) => rerun(workspace, id) },
  command: {
    takes: 1,
    act(workspace, [id], { shell }) {
      const run = readWorkspace(workspace, (db) => readRun(db, id));
      const command = commandFor(resolve(workspace), recipeOf(run), shell);
      return { json: { command }, lines: [command] };
    },
  },
  delete: {
    takes: null,
    async act(workspace, ids) {
      await changeWorkspace(workspace, (db) => deleteRuns(db, ids));
      const deleted = [...new Set(ids)];
      return { json: { deleted }, lines: [`Deleted ${countOf(deleted.length, 'run')}.`] };
    },
  },
} satisfies Record<string, Doing>;

export type Action = keyof typeof ACTIONS;

export async function historyCommand(
  workspace: string,
  action: Action,
  runs: string[],
  options: HistoryOptions,
) {
  const doing: Doing = ACTIONS[action];
  const hint = '"roost history WORKSPACE" lists the runs and their numbers.';
  if (doing.takes === null ? runs.length === 0 : runs.length !== doing.takes) {
    const wanted = doing.takes === null ? 'one or more runs' : countOf(doing.takes, 'run');
    throw new RoostError('usage', `${action} takes ${wanted}.`, hint);
  }
  const wrong = runs.find((run) => !/^\d{1,15}$/.test(run));
  if (wrong !== undefined) throw new RoostError('usage', `"${wrong}" is not a run's number.`, hint);
  const { json, lines } = await doing.act(workspace, runs.map(Number), options);
  await (options.json ? printJson(json) : printLines(lines));
}

async function rerun(workspace: string, id: number): Promise<Answer> {
  const { runForHistory } = await import('../../core/engine/history/recorded-run.ts');
  const { lendModelFile } = await import('../model-flags.ts');
  const { stored, again } = readWorkspace(workspace, (db) => {
    const stored = readRun(db, id);
    lendModelFile(db, stored);
    return {
      stored,
      again: runForHistory(db, recipeOf(stored), showProgress).record(stored.chips),
    };
  });
  const kept = await recordRun(workspace, () => again);
  const { isSame, verdict } = judgeRerun(stored, again.run);
  const changedInputs = inputChanges(stored.inputs, again.run.inputs);
  return {
    json: { id: kept, isSame, verdict, changedInputs, metrics: again.run.metrics },
    lines: [verdict, ...(kept === null || kept === id ? [] : [`It is kept as run ${kept}.`])],
  };
}
