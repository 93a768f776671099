import { Option } from 'commander';
import type { Command } from 'commander';
import type { RunOptions } from '../commands/run.ts';
import { withExportFlags } from '../export-flags.ts';
import { repeatable } from '../import-flags.ts';
import { SOURCE } from './help.ts';

export function defineRun(program: Command): void {
  withExportFlags(program.command('run'))
    .description('run an analysis')
    .argument('<SOURCE>', SOURCE)
    .argument(
      '<ANALYSIS>',
      'a name from "roost analyses", a recipe.json, or - to read a recipe from standard input',
    )
    .option('--preset <NAME>', 'start from a preset')
    .option('--set <KEY=VALUE>', 'set a parameter; may be repeated', repeatable)
    .option('--where <SQL>', 'use only the posts that meet this condition')
    .option('--out <DIR>', 'save each table, and a recipe.json that replays the run')
    .option('--graph <FILE>', 'save the network, laid out, as .gexf or .graphml')
    .option('--save-model <NAME|FILE.json>', 'save the fitted model in the workspace, or as a file')
    .option('--keep <NAME>', 'keep the output as a column of the posts, the users or the table')
    .addOption(
      new Option('--engine <NAME>', 'where to run').choices(['local', 'spark']).default('local'),
    )
    .option('--no-history', 'do not keep the run in the workspace’s history')
    .option('--json', 'print the summary as JSON')
    .action(async (source: string, analysis: string, options: RunOptions) => {
      await (await import('../commands/run.ts')).runCommand(source, analysis, options);
    });
}
