import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { quoteName } from '../../contract/sql-text.ts';
import { countOf } from '../../contract/words.ts';
import { writeWhole } from '../../files/whole-file.ts';
import { distinctNames } from '../queries/user-query.ts';
import type { QueryCell, QueryResult } from '../queries/user-query.ts';
import { foldName } from '../source-columns.ts';

const LIMITS = { rows: 5_000_000, bytes: 2 ** 31 };
const BYTES_A_CELL = 9;
/** A column without an alias is named by its whole expression. */
const LONGEST_NAME = 200;
const REPORT_INTERVAL_MS = 250;

/** Streams an answer into the table `rows` of a new file, and stops at the limits. */
export function writeAnswer(
  path: string,
  answer: QueryResult,
  progress: ReportProgress,
  limits = LIMITS,
) {
  // Rows are paged by _rowid_, which a column of that name would hide.
  const wanted = ['_rowid_', ...answer.columns.map((name) => name.slice(0, LONGEST_NAME))];
  const columns = distinctNames(wanted, foldName).slice(1);
  return writeWhole(path, (partial) => {
    const db = new Sqlite(partial);
    try {
      db.pragma('synchronous = OFF');
      db.exec(`CREATE TABLE rows (${columns.map(quoteName).join()})`);
      return { columns, ...db.transaction(fill)(db, answer, progress, limits) };
    } finally {
      db.close();
    }
  });
}

function fill(db: Database, answer: QueryResult, progress: ReportProgress, limits: typeof LIMITS) {
  const insert = db.prepare(`INSERT INTO rows VALUES (${answer.columns.map(() => '?').join()})`);
  let [rows, bytes, reportedAt] = [0, 0, performance.now()];
  for (const row of answer.rows) {
    for (const cell of row) bytes += sizeOf(cell);
    if (rows === limits.rows || bytes > limits.bytes) return { rows, isCut: true };
    // The driver would store every number as a real.
    insert.run(row.map((cell) => (Number.isSafeInteger(cell) ? BigInt(cell as number) : cell)));
    if (++rows % 64 > 0 || performance.now() - reportedAt < REPORT_INTERVAL_MS) continue;
    reportedAt = performance.now();
    progress(`Running the query: ${countOf(rows, 'row')} so far`, null);
  }
  return { rows, isCut: false };
}

function sizeOf(cell: QueryCell): number {
  return BYTES_A_CELL + (typeof cell === 'string' ? Buffer.byteLength(cell) : 0);
}
