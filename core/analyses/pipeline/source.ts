import { messageOf, RoostError } from '../../contract/errors.ts';
import type { ColumnKind, SourceColumn } from '../../contract/pipeline.ts';
import { listOf } from '../../contract/words.ts';
import { errorCodeOf } from '../../files/file-error.ts';
import type { Frame, FrameColumn } from '../../ml/pipeline/frame.ts';
import { findColumn } from '../../ml/pipeline/wiring.ts';
import { sourceQuery } from '../../store/queries/model-source.ts';
import { quoteName } from '../../contract/sql-text.ts';
import type { Selection } from '../../store/selection.ts';
import { columnFrom } from './cells.ts';
import type { SqlValue } from './cells.ts';

export const FIRST_ROWS = 2000;

interface Wanted {
  name: string;
  kind?: ColumnKind;
  /** The source's name for it, if that is another. */
  from?: string;
}

/**
 * `source` is a table, a view or a SELECT. Each of `columns` is found in any case, and keeps the
 * name and any kind that it was asked for by. Rows count from 1; an imported table's are its
 * rowids.
 */
export function readSource(
  data: Selection,
  source: string,
  columns?: (string | Wanted)[],
  limit = -1,
): Frame {
  const query = sourceQuery(data, source);
  const names = query.columns.map(({ name }) => name);
  const wanted = (columns ?? names).map((one): Wanted =>
    typeof one === 'string' ? { name: one } : one,
  );
  const asked = wanted.map(({ name, from }) => from ?? name);
  const missing = asked.filter((name) => findColumn(names, name) === undefined);
  if (missing.length > 0) throw missingColumns(source, missing, names);
  const found = asked.map((name) => findColumn(names, name) ?? name);

  const rows: number[] = [];
  const values = found.map((): SqlValue[] => []);
  try {
    const select = data.db.prepare<[], SqlValue[]>(
      `SELECT ${[query.key, ...found.map(quoteName)].join()} FROM ${query.from} LIMIT ${limit}`,
    );
    for (const row of select.raw().safeIntegers().iterate()) {
      rows.push(Number(row[0] ?? rows.length + 1));
      for (let at = 0; at < values.length; at++) values[at].push(row[at + 1]);
    }
  } catch (error) {
    if (errorCodeOf(error) !== 'SQLITE_ERROR') throw error;
    const message = `Reading the source failed on one of its rows: ${messageOf(error)}.`;
    throw new RoostError('usage', message, 'Change the source or the selection to suit every row.');
  }
  const read = wanted.map(({ name, kind }, at): [string, FrameColumn] => {
    const isText = query.columns[names.indexOf(found[at])].type === 'TEXT';
    return [name, columnFrom(values[at], kind ?? (isText ? 'text' : undefined))];
  });
  return { rows: Uint32Array.from(rows), columns: new Map(read) };
}

export function sourceColumns(data: Selection, source: string): SourceColumn[] {
  const { columns } = readSource(data, source, undefined, FIRST_ROWS);
  return [...columns].map(([name, column]) => {
    const values = column.kind === 'tokens' ? [] : [...column.values];
    const known = values.filter((value) => value !== null && !Number.isNaN(value));
    return { name, kind: column.kind, filled: known.length, distinct: new Set(known).size };
  });
}

export function sourceNames(data: Selection, source: string): string[] {
  return sourceQuery(data, source).columns.map(({ name }) => name);
}

function missingColumns(source: string, missing: string[], names: string[]): RoostError {
  const what = /\s/.test(source) ? 'The source' : `The source "${source}"`;
  const list = listOf(missing.map((name) => `"${name}"`));
  return new RoostError(
    'unsuitable',
    `${what} lacks the ${missing.length > 1 ? 'columns' : 'column'} ${list}.`,
    `Choose another source, or use the columns that it has: ${names.join(', ')}.`,
  );
}
