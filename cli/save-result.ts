import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Database } from 'better-sqlite3';
import type { Recipe } from '../core/contract/analysis.ts';
import { TABLE_FORMATS } from '../core/contract/export.ts';
import type { Result, RunSummary } from '../core/contract/result.ts';
import { rowsOf } from '../core/contract/table.ts';
import type { Pseudonymiser } from '../core/export/pseudonyms/pseudonymiser.ts';
import { pseudonymised, writeTableFile } from '../core/export/table-file.ts';
import type { Rows } from '../core/export/table-file.ts';
import { explainFileError } from '../core/files/file-error.ts';
import { writeChunks } from '../core/files/write-chunks.ts';
import { checkExportFlags, pseudonymiserFrom } from './export-flags.ts';
import type { ExportFlags } from './export-flags.ts';
import { tidyOnInterrupt } from './interrupt.ts';
import { showProgress, tellWarnings } from './output.ts';

export interface SaveOptions extends ExportFlags {
  graph?: string;
  saveModel?: string;
}

const warn = (code: string, message: string) => tellWarnings([{ code, message }]);

/**
 * Checks the flags before the run, and gives what writes its files after it. That in turn gives
 * what makes the run's summary fit to print.
 */
export async function resultSaver(_source: string, recipe: Recipe, options: SaveOptions) {
  checkExportFlags(options);
  const saveGraph =
    options.graph === undefined
      ? null
      : (await import('./graph-file.ts')).graphSaver(options.graph, recipe);
  return async (db: Database, result: Result) => {
    const pseudonymiser = await pseudonymiserFrom(db, options);
    if (pseudonymiser && options.saveModel !== undefined) {
      warn('not-pseudonymised', 'The saved model is not pseudonymised, and may hold handles.');
    }
    // First, since a layout cannot hear Ctrl-C once files are being written.
    await saveGraph?.(result, pseudonymiser);
    if (options.out !== undefined) {
      await writeTables(options.out, result, options, pseudonymiser);
      await writeRecipe(options.out, { ...recipe, params: result.params }, pseudonymiser);
    }
    return <Summary extends RunSummary>(summary: Summary): Summary =>
      pseudonymiser?.summary(summary) ?? summary;
  };
}

export async function saveTable(path: string, table: Rows, flags: ExportFlags): Promise<number> {
  showProgress(`Writing ${path}`, null);
  const { rows, notes = [] } = await writeTableFile(path, table, flags);
  for (const note of notes) warn('format-limit', `${path}: ${note}`);
  return rows;
}

async function writeTables(
  folder: string,
  { tables }: Result,
  flags: ExportFlags,
  pseudonymiser: Pseudonymiser | null,
) {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw explainFileError(error, 'write', folder);
  }
  tidyOnInterrupt();
  const { format = 'csv' } = flags;
  for (const [name, table] of Object.entries(tables)) {
    const rows = { columns: table.map((column) => column.name), rows: rowsOf(table) };
    await saveTable(join(folder, `${name}.${format}`), pseudonymised(rows, pseudonymiser), flags);
  }
  const earlier = Object.keys(tables)
    .flatMap((name) => TABLE_FORMATS.filter((one) => one !== format).map((one) => `${name}.${one}`))
    .find((name) => existsSync(join(folder, name)));
  if (pseudonymiser && earlier) {
    warn('not-pseudonymised', `${folder} also has earlier files, such as ${earlier}. Check them.`);
  }
}

function writeRecipe(folder: string, recipe: Recipe, pseudonymiser: Pseudonymiser | null) {
  const [plain, written] = [recipe, pseudonymiser?.recipe(recipe) ?? recipe].map(
    (one) => `${JSON.stringify(one, null, 2)}\n`,
  );
  if (written !== plain) {
    warn(
      'recipe-pseudonymised',
      'recipe.json has pseudonyms in it, so it will not replay the run.',
    );
  }
  return writeChunks(join(folder, 'recipe.json'), [written]);
}
