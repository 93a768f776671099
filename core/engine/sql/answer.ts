import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { quoteValue } from '../../contract/sql-text.ts';
import { runQuery } from '../../store/queries/user-query.ts';
import { writeAnswer } from '../../store/user-sql/answer-file.ts';
import type { HeldResults } from '../../store/user-sql/results.ts';
import { openWorkspace } from '../../store/workspace.ts';

export interface QueryOrder {
  workspace: string;
  sql: string;
  where: string | null;
  held: HeldResults;
  /** Where the rows go. */
  file: string;
}

export async function answerQuery(order: QueryOrder, progress: ReportProgress) {
  const startedAt = performance.now();
  sortIn(dirname(order.file));
  const db = openWorkspace(order.workspace, 'read');
  try {
    const { selected, ...result } = runQuery(db, order.sql, order.where, order.held);
    const written = await writeAnswer(order.file, result, progress);
    return { ...written, selected, seconds: (performance.now() - startedAt) / 1000 };
  } finally {
    db.close();
  }
}

/** Has this process put SQLite's temporary files on the disk that the engine watches. */
function sortIn(folder: string): void {
  const db = new Sqlite(':memory:');
  db.pragma(`temp_store_directory = ${quoteValue(folder)}`);
  db.close();
}
