import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { EDGE_FIELDS, POST_FIELDS } from '../core/contract/import-options.ts';
import type { ImportOptions } from '../core/contract/import-options.ts';

export type ImportFlags = Omit<ImportOptions, 'fields'> & { field?: string[] };

const FIELDS = Object.keys({ ...POST_FIELDS, ...EDGE_FIELDS });
const SEPARATORS = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
  ['space', ' '],
]);

export const repeatable = (value: string, earlier: string[] = []) => [...earlier, value];

function mapping(text: string, earlier: ImportOptions['map'] = {}): ImportOptions['map'] {
  const at = text.indexOf('=');
  const field = text.slice(0, at).trim();
  if (at > 0 && FIELDS.includes(field)) return { ...earlier, [field]: text.slice(at + 1) };
  throw new InvalidArgumentError(`Write FIELD=COLUMN, with FIELD one of ${FIELDS.join(', ')}.`);
}

const choice = (flag: string, help: string, choices: string[]) =>
  new Option(flag, help).choices(choices);

/** The same switches as the window's preview. */
export function withImportFlags(command: Command): Command {
  return command
    .addOption(choice('--as <KIND>', 'what the files hold', ['posts', 'table', 'edges']))
    .option('--name <TABLE>', 'the name for a table or an edge list')
    .option('--map <FIELD=COLUMN>', 'read a field from this column; may be repeated', mapping)
    .option('--field <JSON.PATH>', 'keep this path as a column; may be repeated', repeatable)
    .option('--encoding <NAME>', 'such as utf-8, utf-16le or windows-1252')
    .option(
      '--separator <CHARACTER>',
      'between cells; or tab, comma, semicolon, space',
      (text) => SEPARATORS.get(text.toLowerCase()) ?? text,
    )
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is data')
    .addOption(choice('--date-order <ORDER>', 'how 03/04 is read', ['day-first', 'month-first']))
    .option('--time-zone <ZONE>', 'for times that name none, such as Europe/Paris or +02:00');
}

export function importOptionsFrom(flags: ImportFlags): ImportOptions {
  const { as, name, map, field, encoding, separator, header, dateOrder, timeZone } = flags;
  const all = { as, name, map, fields: field, encoding, separator, header, dateOrder, timeZone };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}
