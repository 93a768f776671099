import type { Command } from 'commander';
import type { ReportOptions } from '../commands/report.ts';
import { withPseudonymFlags } from '../export-flags.ts';

export function defineReport(program: Command): void {
  withPseudonymFlags(program.command('report'))
    .description('write runs from the history as one HTML file, with their methods')
    .argument('<WORKSPACE>')
    .argument('<FILE>', 'NAME.html')
    .argument('[RUN...]', 'numbers from "roost history" (default: the latest of each analysis)')
    .option('--title <TEXT>', 'the heading (default: the workspace’s name)')
    .action(async (workspace: string, file: string, runs: string[], options: ReportOptions) => {
      await (await import('../commands/report.ts')).reportCommand(workspace, file, runs, options);
    });
}
