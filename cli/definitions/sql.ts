import type { Command } from 'commander';
import { EXACT, SOURCE } from './help.ts';

export function defineSql(program: Command): void {
  program
    .command('sql')
    .description('answer a read-only query, as CSV')
    .argument('<SOURCE>', SOURCE)
    .argument(
      '<QUERY>',
      'one SELECT over posts, users, hashtags, mentions, links or an imported table',
    )
    .option('--json', 'print an array of row objects')
    .option('--exact', EXACT)
    .action(async (source: string, sql: string, options: { json?: true; exact?: true }) => {
      await (await import('../commands/sql.ts')).sqlCommand(source, sql, options);
    });
}
