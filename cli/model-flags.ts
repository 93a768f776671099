import { writeFileSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import type { NodeChoice } from '../core/analyses/network/keeping.ts';
import { keepingOf } from '../core/analyses/score/keeping.ts';
import { encodeModel, noModel, readModelFile } from '../core/analyses/score/model-file.ts';
import type { Recipe } from '../core/contract/analysis.ts';
import { RoostError } from '../core/contract/errors.ts';
import { NODE_OUTPUTS } from '../core/contract/kept.ts';
import type { Result } from '../core/contract/result.ts';
import { asPipelineModel } from '../core/engine/held-model.ts';
import { writeWhole } from '../core/files/whole-file.ts';
import { keepColumns, keptName } from '../core/store/kept-columns.ts';
import { lendModel, listModels, modelName, writeModel } from '../core/store/models.ts';
import { changeWorkspace } from '../core/store/workspace.ts';
import { isWorkspace } from './source.ts';

type NamedOutput = NodeChoice & { name: string };

export interface ModelOptions {
  saveModel?: string;
  keep?: string;
}

/** Before the run, so that a long fit is not lost to a slip. */
export function checkModelFlags(source: string, { saveModel, keep }: ModelOptions): void {
  const savesByName = saveModel !== undefined && !isFileName(saveModel);
  if (savesByName) modelName(saveModel);
  if (keep !== undefined) keptName(keep);
  if (isWorkspace(source) || (!savesByName && keep === undefined)) return;
  const otherwise = savesByName ? ', or save the model as FILE.json' : '';
  throw new RoostError(
    'usage',
    `${savesByName ? '--save-model NAME' : '--keep'} stores in a workspace, and ${source} is none.`,
    `Make one with "roost import"${otherwise}.`,
  );
}

/** An analysis opens no file, so that the window cannot name one. The command does it instead. */
export function lendModelFile(db: Database, { analysis, params: { model } }: Recipe): void {
  if (analysis !== 'score' || typeof model !== 'string' || !isFileName(model)) return;
  if (listModels(db).some(({ name }) => name === model)) return;
  lendModel(db, model, readModelFile(model).file.text);
}

export async function storeModel(
  source: string,
  result: Result,
  { saveModel, keep }: ModelOptions,
) {
  const model = asPipelineModel(result.model);
  if (saveModel !== undefined) {
    if (!model) throw noModel();
    const file = encodeModel(model, result.metrics);
    await (isFileName(saveModel)
      ? writeWhole(saveModel, (partial) => writeFileSync(partial, file.text))
      : changeWorkspace(source, (db) => writeModel(db, saveModel, file)));
  }
  if (keep === undefined) return;
  const run = {
    params: result.params,
    table: (name: string) => (name in result.tables ? result.tables[name] : undefined),
    lastStage: () => model?.fitted.stages.at(-1)?.config,
    inputs: () => model?.inputs,
  };
  const wanted: NamedOutput[] =
    'nodes' in result.tables ? keep.split(',').map(nodeColumn) : [{ name: keep }];
  await changeWorkspace(source, (db) =>
    db
      .transaction(() => {
        for (const one of wanted) keepColumns(db, one.name, keepingOf(db, run, one));
      })
      .immediate(),
  );
}

/** `NAME=MEASURE`, or a name alone: that of a measure, or else one for the community. */
function nodeColumn(written: string): NamedOutput {
  const [name, ...rest] = written.split('=').map((part) => part.trim());
  const asked = rest.length > 0 ? rest.join('=') : name;
  const output = NODE_OUTPUTS.find((one) => one === asked);
  if (output !== undefined || rest.length === 0) return { name, output };
  const hint = `Choose from: ${NODE_OUTPUTS.join(', ')}.`;
  throw new RoostError('usage', `A network has no measure "${asked}".`, hint);
}

function isFileName(name: string): boolean {
  return /\.json$|[/\\]/i.test(name);
}
