import type { Database } from 'better-sqlite3';
import { messageOf, RoostError } from '../../contract/errors.ts';

/** An integer too large for a double stays a bigint, and a blob becomes hexadecimal text. */
export type QueryCell = string | number | bigint | null;

export interface QueryResult {
  columns: string[];
  rows: Iterable<QueryCell[]>;
}

/** Runs one statement that the user wrote, provided that it only reads. */
export function runQuery(db: Database, sql: string): QueryResult {
  try {
    db.pragma('query_only = ON');
    const statement = db.prepare<[], (QueryCell | Buffer)[]>(sql);
    if (!statement.reader || !statement.readonly) {
      throw new RoostError('input', 'SQL here is read-only.', 'Write one SELECT statement.');
    }
    const columns = statement.columns().map(({ name }) => name);
    return { columns, rows: cellsOf(db, statement.raw().safeIntegers().iterate()) };
  } catch (error) {
    throw explain(db, error);
  }
}

function* cellsOf(db: Database, rows: Iterable<(QueryCell | Buffer)[]>): Generator<QueryCell[]> {
  try {
    for (const row of rows) yield row.map(toCell);
  } catch (error) {
    throw explain(db, error);
  }
}

function toCell(value: QueryCell | Buffer): QueryCell {
  if (Buffer.isBuffer(value)) return value.toString('hex');
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function explain(db: Database, error: unknown): RoostError {
  if (error instanceof RoostError) return error;
  const names = db
    .prepare<[], string>(
      `SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')
       AND name NOT GLOB 'roost_*' AND name NOT GLOB 'sqlite_*' AND name <> 'post_facts'`,
    )
    .pluck()
    .all();
  return new RoostError(
    'input',
    `The query failed: ${messageOf(error)}.`,
    `Write one SELECT over ${names.join(', ')}. "PRAGMA table_info(posts)" lists a table's columns.`,
  );
}
