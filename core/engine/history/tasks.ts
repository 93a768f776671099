import type { Recipe } from '../../contract/analysis.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { writeResultFile } from '../../store/result-file.ts';
import { readWorkspace } from '../../store/workspace.ts';
import { holdModel } from '../held-model.ts';

export const RUN_TASKS = {
  async run(input: { workspace: string; recipe: Recipe; file: string }, progress: ReportProgress) {
    const { runRecipe } = await import('../../analyses/registry.ts');
    const { result, summary } = readWorkspace(input.workspace, (db) =>
      runRecipe(db, input.recipe, progress),
    );
    progress('Storing the result', 0.9);
    await writeResultFile(input.file, result.tables);
    if (result.model !== undefined) await holdModel(input.file, result.model);
    return summary;
  },
};
