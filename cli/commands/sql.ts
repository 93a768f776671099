import { csvChunks } from '../../core/export/csv.ts';
import { distinctNames, runQuery } from '../../core/store/queries/user-query.ts';
import type { QueryCell, QueryResult } from '../../core/store/queries/user-query.ts';
import { print } from '../output.ts';
import { withSource } from '../source.ts';

export interface SqlOptions {
  where?: string;
  json?: true;
  exact?: true;
}

export function sqlCommand(source: string, sql: string, options: SqlOptions) {
  return withSource(source, (db) => {
    const result = runQuery(db, sql, options.where);
    return print(
      options.json ? jsonChunks(result) : csvChunks(result.columns, result.rows, options),
    );
  });
}

function* jsonChunks({ columns, rows }: QueryResult): Generator<string> {
  const keys = distinctNames(columns).map((name) => JSON.stringify(name));
  let opening = '[\n';
  for (const row of rows) {
    yield `${opening}  {${row.map((cell, at) => `${keys[at]}: ${toJson(cell)}`).join(', ')}}`;
    opening = ',\n';
  }
  yield opening === '[\n' ? '[]\n' : '\n]\n';
}

/** What a JSON reader would round or refuse as a number is given as text. */
function toJson(cell: QueryCell): string {
  const isUnsafe = typeof cell === 'bigint' || cell === Infinity || cell === -Infinity;
  return JSON.stringify(isUnsafe ? String(cell) : cell);
}
