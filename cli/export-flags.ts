import { existsSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { Option } from 'commander';
import type { Command } from 'commander';
import { RoostError } from '../core/contract/errors.ts';
import { PSEUDONYM_WARNING, TABLE_FORMATS } from '../core/contract/export.ts';
import type { TableFormat } from '../core/contract/export.ts';
import type { CsvOptions } from '../core/export/csv.ts';
import { EXACT } from './definitions/help.ts';
import { showProgress, tell, tellWarnings } from './output.ts';

export interface PseudonymFlags {
  pseudonymise?: true;
  key?: string;
}

export interface ExportFlags extends CsvOptions, PseudonymFlags {
  out?: string;
  format?: TableFormat;
}

export function withPseudonymFlags(command: Command): Command {
  return command
    .option('--pseudonymise', 'replace ids, handles and names with keyed hashes')
    .addOption(
      new Option(
        '--key <FILE>',
        'pseudonymise with this key, made if missing (default: pseudonyms.key in the Roost folder)',
      ).implies({ pseudonymise: true }),
    );
}

export function withExportFlags(command: Command): Command {
  const format = new Option('--format <NAME>', 'what --out writes').choices(TABLE_FORMATS);
  return withPseudonymFlags(command.addOption(format)).option('--exact', EXACT);
}

export function checkExportFlags({ out, format = 'csv' }: ExportFlags): void {
  if (format === 'csv' || out !== undefined) return;
  throw new RoostError('usage', `--format ${format} is for files.`, 'Add --out to say where.');
}

/** `null` unless the flags ask for pseudonyms. */
export async function pseudonymiserFrom(db: Database, { pseudonymise, key }: PseudonymFlags) {
  if (!pseudonymise) return null;
  const { roostHome } = await import('../core/engine/library.ts');
  const { keyFileIn } = await import('../core/export/pseudonyms/key.ts');
  const { pseudonymiserFor } = await import('../core/export/pseudonyms/workspace.ts');
  const file = key ?? keyFileIn(roostHome());
  const isNew = !existsSync(file);
  showProgress('Finding ids, handles and names', null);
  const pseudonymiser = pseudonymiserFor(db, file);
  if (isNew) tell(`Made the key ${file}. Keep it to get the same pseudonyms, and do not share it.`);
  tellWarnings([{ code: 'verbatim-text', message: PSEUDONYM_WARNING }]);
  return pseudonymiser;
}
