import { messageOf, RoostError } from '../../contract/errors.ts';
import { errorCodeOf } from '../../files/file-error.ts';
import { readContents } from '../contents.ts';
import { quoteName } from '../../contract/sql-text.ts';
import type { Selection } from '../selection.ts';
import { readTables } from '../tables.ts';

/** The rows that a model is fitted on or scores. */
export interface SourceQuery {
  /** What follows FROM. */
  from: string;
  /** SQL for a row's number, which is NULL where rows are simply counted. */
  key: string;
  /** The imported table that it is, if it is one. */
  table: string | null;
  /** `origin` is the stored table that a column comes straight from. */
  columns: { name: string; type: string | null; origin: string | null }[];
}

const SELECT = /^(\s|--.*\n|\/\*[^]*?\*\/)*(select|with|values)\b/i;

/** `posts` is the selected collected posts. In a SELECT it is all the selected ones. */
export function sourceQuery({ db, where }: Selection, source: string): SourceQuery {
  const tables = readTables(db).map(({ name }) => name);
  const name = source.trim().toLowerCase();
  const table =
    tables.find((one) => one === source) ??
    tables.find((one) => one.toLowerCase() === name) ??
    null;
  const selected = `SELECT * FROM main.posts AS posts WHERE (${where ?? 1}\n)`;
  let from = quoteName(table ?? source.trim());
  if (name === 'posts') from = `(${selected} AND collected)`;
  else if (table === null && SELECT.test(source)) {
    // Two levels, so that `posts` within the condition still means them all.
    from = `(WITH roost_selected AS (${selected}) SELECT * FROM (
      WITH posts AS NOT MATERIALIZED (SELECT * FROM roost_selected)
      SELECT * FROM (${source.replace(/[;\s]+$/, '')}\n)))`;
  }
  try {
    const columns = db.prepare(`SELECT * FROM ${from}`).bind().columns();
    return {
      from,
      key: table === null ? 'NULL' : '_rowid_',
      table,
      columns: columns.map(({ name, type, table }) => ({ name, type, origin: table })),
    };
  } catch (error) {
    if (/^SQLITE_(?!ERROR)/.test(errorCodeOf(error))) throw error;
    throw new RoostError(
      'usage',
      `The source cannot be read: ${messageOf(error)}.`,
      `Name one of ${['posts', ...tables].join(', ')}, or write one SELECT.`,
    );
  }
}

/** The posts, or else the only imported table. `suits` picks among them by their columns. */
export function defaultSource({ db }: Selection, suits: (source: string) => boolean = () => true) {
  const { collected, tables } = readContents(db);
  const all = [...(collected > 0 ? ['posts'] : []), ...tables.map(({ name }) => name)];
  const suited = all.filter(suits);
  const choices = suited.length > 0 ? suited : all;
  if (choices.length <= 1 || choices[0] === 'posts') return choices.at(0) ?? 'posts';
  throw new RoostError(
    'usage',
    'The workspace has several tables.',
    `Set source to one of them: ${choices.join(', ')}.`,
  );
}
