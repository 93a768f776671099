import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Database } from 'better-sqlite3';
import type { Recipe } from '../core/contract/analysis.ts';
import type { Result } from '../core/contract/result.ts';
import { rowsOf } from '../core/contract/table.ts';
import { writeCsv } from '../core/export/csv.ts';
import { explainFileError } from '../core/files/file-error.ts';
import { writeWhole } from '../core/files/whole-file.ts';
import type { ExportFlags } from './export-flags.ts';
import { tidyOnInterrupt } from './interrupt.ts';
import { showProgress } from './output.ts';

export interface SaveOptions extends ExportFlags {
  out?: string;
  graph?: string;
}

/** Checks the flags before the run, and gives what writes its files after it. */
export async function resultSaver(_source: string, recipe: Recipe, options: SaveOptions) {
  const saveGraph =
    options.graph === undefined
      ? null
      : (await import('./graph-file.ts')).graphSaver(options.graph, recipe);
  return async (_db: Database, result: Result) => {
    // First, since Ctrl-C is slow to be heard once files are being written.
    await saveGraph?.(result);
    if (options.out !== undefined) await writeOut(options.out, recipe, result, options);
  };
}

async function writeOut(folder: string, recipe: Recipe, result: Result, options: ExportFlags) {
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
