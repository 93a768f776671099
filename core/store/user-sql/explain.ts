import type { Database } from 'better-sqlite3';
import { messageOf, RoostError } from '../../contract/errors.ts';
import type { QueryTable } from '../../contract/requests/sql.ts';
import { quoteValue } from '../../contract/sql-text.ts';
import { errorCodeOf } from '../../files/file-error.ts';
import { explainMissingResult } from '../result-views.ts';
import { refusal } from './read-only.ts';
import type { HeldResults } from './results.ts';
import { readQueryTables } from './schema.ts';
import { mentionsIn, unquoted } from './tokens.ts';

const MOST_LISTED = 40;

/** SQLite's own words for the cause, and a way out that suits it. */
export function explainQueryError(
  db: Database,
  sql: string,
  held: HeldResults,
  error: unknown,
): RoostError {
  if (error instanceof RoostError) return error;
  const cause = messageOf(error).replace(/ - should this be a string literal.*/, '');
  if (/^not authorized/.test(cause)) return refusal('loading an extension');
  if (/^SQLITE_READONLY/.test(errorCodeOf(error))) return refusal('a change');
  const missing = /^no such table: (.+)/.exec(cause)?.[1];
  const partial = missing === undefined ? null : explainMissingResult(db, missing);
  const hint = wayOut(readQueryTables(db, held), sql, cause);
  return partial ?? new RoostError('input', `The query failed: ${cause}.`, hint);
}

function wayOut(tables: QueryTable[], sql: string, cause: string): string {
  const [, kind, name = ''] = /^no such (table|column|function): (.+)/s.exec(cause) ?? [];
  if (kind === 'table') {
    const names = tables.map((table) => table.name);
    const own = tables.filter(({ kind }) => kind !== 'result').map((table) => table.name);
    const result = tables.find(({ kind }) => kind === 'result');
    const results = result ? `, or a result such as ${result.name}` : '';
    return `${suggestion(name, names)}Write one SELECT over ${listed(own)}${results}.`;
  }
  if (kind === 'column') return columnHint(tables, sql, name);
  if (kind === 'function') return 'The functions are SQLite’s, with matches() and domain().';
  if (cause.startsWith('ambiguous column')) return 'Put its table before it, as in posts.id.';
  if (cause === 'incomplete input') return 'It ends too soon: finish it, and close every bracket.';
  if (cause.startsWith('unrecognized token')) {
    return `Close every quote, and double one inside a text, as in 'it''s'.`;
  }
  if (cause.endsWith('syntax error')) {
    return 'Look at that place and just before it. A name that is a keyword needs "double quotes".';
  }
  if (/parameter/i.test(cause)) return 'Write the value itself in place of ? or :name.';
  if (/disk is full|too big|out of memory/.test(cause)) return 'Ask for less, with WHERE or LIMIT.';
  return 'Correct it and run it again. The dialect is SQLite’s.';
}

function columnHint(all: QueryTable[], sql: string, name: string): string {
  const isNamed = mentionsIn(sql);
  const tables = all.filter((table) => isNamed(table.name));
  const columns = [...new Set(tables.flatMap((table) => table.columns))];
  const isQuoted = name.startsWith('"');
  const near = suggestion(isQuoted ? unquoted(name) : name, columns);
  if (near) return near.trim();
  if (isQuoted) return `Text goes in single quotes: ${quoteValue(unquoted(name))}.`;
  if (tables.length === 0) return 'Name its table after FROM, or put text in single quotes.';
  return `The columns of ${listed(tables.map((table) => table.name))} are ${listed(columns)}.`;
}

function listed(names: string[]): string {
  return names.slice(0, MOST_LISTED).join(', ') + (names.length > MOST_LISTED ? ' and more' : '');
}

function suggestion(written: string, names: string[]): string {
  const wanted = written.slice(written.lastIndexOf('.') + 1).toLowerCase();
  const others = names.filter((name) => name.toLowerCase() !== wanted);
  const near =
    others.find((name) => isSlip(wanted, name.toLowerCase())) ??
    others.find((name) => name.toLowerCase().endsWith(`_${wanted}`));
  return near === undefined ? '' : `Did you mean ${near}? `;
}

/** Whether dropping at most one letter from each makes them the same. */
function isSlip(one: string, other: string): boolean {
  const forms = (word: string) =>
    Array.from({ length: word.length + 1 }, (_, at) => word.slice(0, at) + word.slice(at + 1));
  if (one.length < 3 || Math.abs(one.length - other.length) > 1) return false;
  return forms(one).some((form) => forms(other).includes(form));
}
