import { listModels, removeModel } from '../../core/store/models.ts';
import { changeWorkspace, readWorkspace } from '../../core/store/workspace.ts';
import { aligned, printJson, printLines } from '../output.ts';

export async function modelsCommand(
  workspace: string,
  options: { remove?: string[]; json?: true },
) {
  const { remove } = options;
  if (remove) {
    await changeWorkspace(workspace, (db) => {
      db.transaction(() => remove.forEach((name) => removeModel(db, name)))();
    });
  }
  const models = readWorkspace(workspace, listModels);
  const rows = models.map(({ name, analysis, inputs, stages }) => [
    name,
    analysis,
    `${inputs.map((input) => input.name).join(', ')} → ${stages.join(' → ')}`,
  ]);
  await (options.json ? printJson(models) : printLines(aligned(rows, '')));
}
