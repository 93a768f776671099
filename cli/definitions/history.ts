import { Argument, Option } from 'commander';
import type { Command } from 'commander';
import { SHELLS } from '../../core/contract/shells.ts';
import type { Action, HistoryOptions } from '../commands/history.ts';

const ACTIONS: Action[] = ['list', 'show', 'compare', 'rerun', 'command', 'delete'];

export function defineHistory(program: Command): void {
  program
    .command('history')
    .description('list the runs kept in a workspace, or show, compare, rerun or delete some')
    .argument('<WORKSPACE>')
    .addArgument(new Argument('[ACTION]', 'what to do').choices(ACTIONS).default('list'))
    .argument('[RUN...]', 'the numbers of runs, as listed')
    .option('--analysis <NAME>', 'list only the runs of this analysis')
    .addOption(
      new Option('--shell <NAME>', 'the shell to write a command for')
        .choices(SHELLS)
        .default(process.platform === 'win32' ? 'powershell' : 'posix'),
    )
    .option('--json', 'print as JSON')
    .action(async (workspace: string, action: Action, runs: string[], options: HistoryOptions) => {
      const { historyCommand } = await import('../commands/history.ts');
      await historyCommand(workspace, action, runs, options);
    });
}
