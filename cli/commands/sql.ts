import { csvChunks } from '../../core/export/csv.ts';
import { pseudonymised } from '../../core/export/table-file.ts';
import { distinctNames, runQuery } from '../../core/store/queries/user-query.ts';
import type { QueryCell, QueryResult } from '../../core/store/queries/user-query.ts';
import { pseudonymiserFrom } from '../export-flags.ts';
import type { ExportFlags } from '../export-flags.ts';
import { print } from '../output.ts';
import { answerSaver } from '../save-answer.ts';
import { withSource } from '../source.ts';

export interface SqlOptions extends ExportFlags {
  where?: string;
  json?: true;
}

export function sqlCommand(source: string, sql: string, options: SqlOptions) {
  const save = answerSaver(source, options);
  return withSource(source, async (db) => {
    // Before the query, which narrows the views to the selection.
    const pseudonymiser = await pseudonymiserFrom(db, options);
    const result = pseudonymised(runQuery(db, sql, options.where), pseudonymiser);
    if (save) return save(result);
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
