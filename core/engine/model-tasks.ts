import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { keepingOf } from '../analyses/score/keeping.ts';
import { encodeModel, noModel, readModelFile } from '../analyses/score/model-file.ts';
import { RoostError } from '../contract/errors.ts';
import { writeWhole } from '../files/whole-file.ts';
import { keepColumns } from '../store/kept-columns.ts';
import { listModels, readModel, writeModel } from '../store/models.ts';
import { readResultTable } from '../store/result-file.ts';
import { numbered } from '../store/source-columns.ts';
import { changeWorkspace, readWorkspace } from '../store/workspace.ts';
import { heldModel } from './held-model.ts';
import type { HeldResult } from './tasks.ts';

export function saveModel(workspace: string, { file, metrics }: HeldResult, name: string) {
  const model = heldModel(file);
  if (!model) throw noModel();
  return changeWorkspace(workspace, (db) => writeModel(db, name, encodeModel(model, metrics)));
}

/** It is named after the file, and replaces no other. */
export function importModel(workspace: string, path: string) {
  const { file } = readModelFile(path);
  return changeWorkspace(workspace, (db) => {
    const taken = listModels(db).map(({ name }) => name);
    const wanted = basename(path).replace(/(?<=.)\.json$/i, '');
    return writeModel(
      db,
      numbered(wanted, (name) => taken.includes(name)),
      file,
    );
  });
}

export function exportModel(workspace: string, name: string, path: string): Promise<void> {
  const { text } = readWorkspace(workspace, (db) => readModel(db, name));
  return writeWhole(path, (partial) => writeFileSync(partial, text));
}

export function keepRun(workspace: string, result: HeldResult, name: string): Promise<void> {
  return changeWorkspace(workspace, (db) => {
    const keeping = keepingOf(db, {
      params: result.params,
      table: (table) => readResultTable(result.file, table),
      lastStage: () => heldModel(result.file)?.fitted.stages.at(-1)?.config,
    });
    // A removed row's rowid may since have been given to another.
    if (keeping.table !== 'posts' && result.isBeforeRemoval) {
      throw new RoostError('usage', 'A source was removed after this run.', 'Run it again.');
    }
    keepColumns(db, name, keeping);
  });
}
