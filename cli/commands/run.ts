import { RoostError } from '../../core/contract/errors.ts';
import { valueText } from '../../core/contract/parameters.ts';
import type { RunSummary } from '../../core/contract/result.ts';
import { countOf, formatNumber } from '../../core/contract/words.ts';
import { runForHistory } from '../../core/engine/history/recorded-run.ts';
import { checkModelFlags, lendModelFile, storeModel } from '../model-flags.ts';
import type { ModelOptions } from '../model-flags.ts';
import { aligned, printJson, printLines, showProgress, tellWarnings } from '../output.ts';
import { buildRecipe } from '../recipe.ts';
import type { RecipeOptions } from '../recipe.ts';
import { recordRun } from '../record-run.ts';
import { resultSaver } from '../save-result.ts';
import type { SaveOptions } from '../save-result.ts';
import { isWorkspace, withSource } from '../source.ts';

export interface RunOptions extends RecipeOptions, SaveOptions, ModelOptions {
  engine: string;
  history?: boolean;
  json?: true;
}

export async function runCommand(source: string, analysis: string, options: RunOptions) {
  const recipe = buildRecipe(analysis, options);
  if (options.engine !== 'local') {
    throw new RoostError('usage', 'This version cannot run on Spark.', 'Use --engine local.');
  }
  checkModelFlags(source, options);
  const saveResult = await resultSaver(source, recipe, options);
  await withSource(source, async (db) => {
    lendModelFile(db, recipe);
    const { result, summary, record } = runForHistory(db, recipe, showProgress);
    if (options.history !== false && isWorkspace(source)) await recordRun(source, record);
    const shown = (await saveResult(db, result))(summary);
    await storeModel(source, result, options);
    tellWarnings(shown.warnings);
    const warnings = shown.warnings.map(({ code, message }) => ({ code, message }));
    await (options.json ? printJson({ ...shown, warnings }) : printLines(describe(shown, options)));
  });
}

function describe({ params, metrics, tables }: RunSummary, { out }: RunOptions): string[] {
  const section = <Value>(
    title: string,
    values: Record<string, Value>,
    show: (value: Value) => string,
  ) => [title, ...aligned(Object.entries(values).map(([name, value]) => [name, show(value)]))];
  return [
    ...section('Parameters', params, (value) => valueText(value) || 'none'),
    ...section('Metrics', metrics, (value) => (value === null ? 'none' : formatNumber(value, 6))),
    ...section(
      out === undefined ? 'Tables (--out DIR saves them)' : `Tables, saved in ${out}`,
      tables,
      (rows) => countOf(rows, 'row'),
    ),
  ];
}
