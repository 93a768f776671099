import { existsSync } from 'node:fs';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import { RoostError, toErrorShape } from '../core/contract/errors.ts';
import { DEFAULT_SEED, seedParameter } from '../core/contract/parameters.ts';
import { errorCodeOf } from '../core/files/file-error.ts';
import manifest from '../package.json' with { type: 'json' };
import type { ImportCommandOptions } from './commands/import.ts';
import { defineHistory } from './definitions/history.ts';
import { defineReport } from './definitions/report.ts';
import { defineRun } from './definitions/run.ts';
import { defineSql } from './definitions/sql.ts';
import { repeatable, withImportFlags } from './import-flags.ts';
import { tell } from './output.ts';

const FAILED = 1;
const WRONG_CALL = 2;

function wholeNumber(most = Infinity) {
  const range = most === Infinity ? '' : ` from 0 to ${most}`;
  return (text: string) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

// Each command is loaded when called, which keeps the start quick.
const program = new Command('roost')
  .description(
    'An offline desktop app for people who study tweets. With no command, opens the app.',
  )
  .version(manifest.version)
  .helpCommand(true)
  .showHelpAfterError('Add --help to see how it is used.')
  .exitOverride()
  .argument('[FILE...]', 'data files or a workspace to open')
  .action(async (files: string[]) => {
    const missing = files.find((file) => !existsSync(file));
    if (missing !== undefined) {
      const hint = 'Check the path, or see "roost --help" for the commands.';
      throw new RoostError('usage', `There is no command or file "${missing}".`, hint);
    }
    await (await import('./commands/open.ts')).openApp(files);
  });

program
  .command('serve')
  .description('show the same app in a browser')
  .argument('[FILE...]', 'data files or a workspace to open')
  .option('--port <N>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(65535))
  .action(async (files: string[], options: { port?: number }) => {
    await (await import('./commands/serve.ts')).serve(files, options);
  });

withImportFlags(program.command('import'))
  .description('read files into a workspace')
  .argument('<WORKSPACE>', 'NAME.roost, made if it does not exist')
  .argument('<FILE...>', 'data files or folders')
  .option('--preview', 'show how each file would be read, and change nothing')
  .option('--follow', 'keep adding what is appended to JSON Lines files, until Ctrl-C')
  .option('--json', 'print the report as JSON')
  .action(async (workspace: string, files: string[], options: ImportCommandOptions) => {
    await (await import('./commands/import.ts')).importCommand(workspace, files, options);
  });

program
  .command('sources')
  .description('list the files that a workspace was made from, or remove some')
  .argument('<WORKSPACE>')
  .option('--remove <ID|FILE>', 'take a source out again; may be repeated', repeatable)
  .option('--json', 'print as JSON')
  .action(async (workspace: string, options: { remove?: string[]; json?: true }) => {
    await (await import('./commands/sources.ts')).sourcesCommand(workspace, options);
  });

defineSql(program);
defineRun(program);
defineHistory(program);
defineReport(program);

program
  .command('models')
  .description('list the models saved in a workspace, or remove some')
  .argument('<WORKSPACE>')
  .option('--remove <NAME>', 'remove a model; may be repeated', repeatable)
  .option('--json', 'print as JSON')
  .action(async (workspace: string, options: { remove?: string[]; json?: true }) => {
    await (await import('./commands/models.ts')).modelsCommand(workspace, options);
  });

program
  .command('analyses')
  .description('list the analyses, or the parameters and presets of one')
  .argument('[NAME]')
  .option('--json', 'print as JSON')
  .action(async (name: string | undefined, options: { json?: true }) => {
    await (await import('./commands/analyses.ts')).analysesCommand(name, options);
  });

program
  .command('sample')
  .description('write a synthetic collection in Twitter v1.1 format')
  .argument('<FILE>', 'JSON Lines, compressed if the name ends in .gz')
  .option('--posts <N>', 'how many posts (default: 20000)', wholeNumber())
  .option(
    '--seed <N>',
    'the same seed gives the same file',
    wholeNumber(seedParameter.max),
    DEFAULT_SEED,
  )
  .action(async (file: string, options: { posts?: number; seed: number }) => {
    await (await import('./commands/sample.ts')).sampleCommand(file, options);
  });

function exitCodeFor(error: unknown): number {
  // Commander has already said what was wrong.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_CALL;
  // A reader such as `head` has had enough.
  if (errorCodeOf(error) === 'EPIPE') return 0;
  const { code, message, hint } = toErrorShape(error);
  tell(`error: ${message} ${hint}`);
  return code === 'usage' ? WRONG_CALL : FAILED;
}

// `print` throws when a write fails, so that the command closes what it has open on its way out.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

// SQL that opens with a comment is no option.
const argv = process.argv.map((word) => (/^--(\s|[^=]*\n)/.test(word) ? ` ${word}` : word));

program.parseAsync(argv).catch((error: unknown) => {
  process.exitCode = exitCodeFor(error);
});
