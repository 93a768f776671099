import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { runRecipe } from '../../core/analyses/registry.ts';
import type { Recipe } from '../../core/contract/analysis.ts';
import { RoostError } from '../../core/contract/errors.ts';
import { valueText } from '../../core/contract/parameters.ts';
import type { Result, RunSummary } from '../../core/contract/result.ts';
import { rowsOf } from '../../core/contract/table.ts';
import { countOf, formatNumber } from '../../core/contract/words.ts';
import { writeCsv } from '../../core/export/csv.ts';
import type { CsvOptions } from '../../core/export/csv.ts';
import { explainFileError } from '../../core/files/file-error.ts';
import { writeWhole } from '../../core/files/whole-file.ts';
import { tidyOnInterrupt } from '../interrupt.ts';
import { checkModelFlags, lendModelFile, storeModel } from '../model-flags.ts';
import type { ModelOptions } from '../model-flags.ts';
import { aligned, printJson, printLines, showProgress, tellWarnings } from '../output.ts';
import { buildRecipe } from '../recipe.ts';
import type { RecipeOptions } from '../recipe.ts';
import { withSource } from '../source.ts';

export interface RunOptions extends RecipeOptions, CsvOptions, ModelOptions {
  out?: string;
  graph?: string;
  engine: string;
  json?: true;
}

export async function runCommand(source: string, analysis: string, options: RunOptions) {
  const recipe = buildRecipe(analysis, options);
  if (options.engine !== 'local') {
    throw new RoostError('usage', 'This version cannot run on Spark.', 'Use --engine local.');
  }
  checkModelFlags(source, options);
  const saveGraph =
    options.graph === undefined
      ? null
      : (await import('../graph-file.ts')).graphSaver(options.graph, recipe);
  await withSource(source, async (db) => {
    lendModelFile(db, recipe);
    const { result, summary } = runRecipe(db, recipe, showProgress);
    // First, since Ctrl-C is slow to be heard once files are being written.
    await saveGraph?.(result);
    if (options.out !== undefined) await writeOut(options.out, recipe, result, options);
    await storeModel(source, result, options);
    tellWarnings(summary.warnings);
    const warnings = summary.warnings.map(({ code, message }) => ({ code, message }));
    await (options.json
      ? printJson({ ...summary, warnings })
      : printLines(describe(summary, options)));
  });
}

async function writeOut(folder: string, recipe: Recipe, result: Result, options: CsvOptions) {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw explainFileError(error, 'write', folder);
  }
  tidyOnInterrupt();
  for (const [name, table] of Object.entries(result.tables)) {
    showProgress(`Writing ${name}.csv`, null);
    const columns = table.map((column) => column.name);
    await writeCsv(join(folder, `${name}.csv`), columns, rowsOf(table), options);
    // Lets a Ctrl-C be heard between one table and the next.
    await setImmediate();
  }
  await writeWhole(join(folder, 'recipe.json'), (partial) => {
    writeFileSync(partial, `${JSON.stringify({ ...recipe, params: result.params }, null, 2)}\n`);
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
