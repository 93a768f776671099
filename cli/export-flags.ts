import type { Command } from 'commander';
import type { CsvOptions } from '../core/export/csv.ts';
import { EXACT } from './definitions/help.ts';

export type ExportFlags = CsvOptions;

export function withExportFlags(command: Command): Command {
  return command.option('--exact', EXACT);
}
