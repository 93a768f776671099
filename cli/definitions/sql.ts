import { Option } from 'commander';
import type { Command } from 'commander';
import type { SqlOptions } from '../commands/sql.ts';
import { withExportFlags } from '../export-flags.ts';
import { SOURCE } from './help.ts';

export function defineSql(program: Command): void {
  withExportFlags(program.command('sql'))
    .description('answer a read-only query, as CSV')
    .argument('<SOURCE>', SOURCE)
    .argument(
      '<QUERY>',
      'one SELECT over posts, users, hashtags, mentions, links, an imported table or a result',
    )
    .option('--where <SQL>', 'let the query see only the posts that meet this condition')
    .option('--json', 'print an array of row objects')
    .addOption(
      new Option('--out <FILE>', 'save the answer as .csv, .xlsx or .parquet').conflicts('json'),
    )
    .action(async (source: string, sql: string, options: SqlOptions) => {
      await (await import('../commands/sql.ts')).sqlCommand(source, sql, options);
    });
}
