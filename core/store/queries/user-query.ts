import type { Database } from 'better-sqlite3';
import { narrowed } from '../../contract/table.ts';
import { select } from '../selection.ts';
import { explainQueryError } from '../user-sql/explain.ts';
import { narrowViews } from '../user-sql/narrow.ts';
import { checkStatement, disarm, refusal } from '../user-sql/read-only.ts';
import { attachResults, NONE_HELD } from '../user-sql/results.ts';
import { mentionsIn } from '../user-sql/tokens.ts';

/** An integer too large for a double stays a bigint, and a blob becomes hexadecimal text. */
export type QueryCell = string | number | bigint | null;

export interface QueryResult {
  columns: string[];
  rows: Iterable<QueryCell[]>;
}

/**
 * Runs one statement that the user wrote, provided that it only reads. With `where`, the views of
 * posts have only the `selected` posts. The connection is fit for nothing else afterwards.
 */
export function runQuery(
  db: Database,
  sql: string,
  where: string | null = null,
  held = NONE_HELD,
): QueryResult & { selected: number | null } {
  checkStatement(sql);
  const explain = (error: unknown) => explainQueryError(db, sql, held, error);
  try {
    disarm(db);
    const selected = narrowViews(select(db, where), mentionsIn(sql));
    attachResults(db, sql, held);
    db.pragma('query_only = ON');
    const statement = db.prepare<[], (QueryCell | Buffer)[]>(sql);
    if (!statement.reader || !statement.readonly) throw refusal('a statement that is no query');
    const columns = statement.columns().map(({ name }) => name);
    statement.raw().safeIntegers().bind();
    return { columns, rows: cellsOf(statement, explain), selected };
  } catch (error) {
    throw explain(error);
  }
}

/** A name that has come before gets a suffix: `id`, `id:1`. `fold` says which names are alike. */
export function distinctNames(names: string[], fold = (name: string) => name): string[] {
  const taken = new Set(names.map(fold));
  const seen = new Set<string>();
  return names.map((name) => {
    let free = name;
    if (seen.has(fold(name))) for (let n = 1; taken.has(fold(free)); n++) free = `${name}:${n}`;
    seen.add(fold(name));
    taken.add(fold(free));
    return free;
  });
}

function* cellsOf(
  statement: { iterate(): Iterable<(QueryCell | Buffer)[]> },
  explain: (error: unknown) => Error,
): Generator<QueryCell[]> {
  try {
    for (const row of statement.iterate()) {
      yield row.map((cell) => (Buffer.isBuffer(cell) ? cell.toString('hex') : narrowed(cell)));
    }
  } catch (error) {
    throw explain(error);
  }
}
