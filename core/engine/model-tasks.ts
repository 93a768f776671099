import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { encodeModel, noModel, readModelFile } from '../analyses/score/model-file.ts';
import { writeWhole } from '../files/whole-file.ts';
import { listModels, readModel, writeModel } from '../store/models.ts';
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

export { keepRun } from './keeping/outputs.ts';
