import { deserialize, serialize } from 'node:v8';
import Sqlite from 'better-sqlite3';
import type { Database } from 'better-sqlite3';
import type { ExactCell } from '../contract/table.ts';

export type Row = ExactCell[];

const BATCH_WEIGHT = 1 << 20;

/** Rows that wait on disk, to be read again without being held in memory. */
export class Spool {
  readonly #db: Database;

  /** With no path, SQLite removes the file however the process ends. */
  constructor(path = '') {
    this.#db = new Sqlite(path);
    this.#db.exec(`PRAGMA synchronous = OFF; CREATE TABLE IF NOT EXISTS batches (rows BLOB)`);
  }

  add(batch: Row[]): void {
    this.#db.prepare('INSERT INTO batches VALUES (?)').run(serialize(batch));
  }

  *rows(): Generator<Row> {
    const batches = this.#db.prepare<[], Buffer>('SELECT rows FROM batches ORDER BY _rowid_');
    for (const batch of batches.pluck().iterate()) yield* deserialize(batch) as Row[];
  }

  close(): void {
    this.#db.close();
  }
}

/** Groups of rows of about `weight` bytes each, whatever the width of a row. */
export function* inBatches(rows: Iterable<Row>, weight = BATCH_WEIGHT): Generator<Row[]> {
  let [batch, held]: [Row[], number] = [[], 0];
  for (const row of rows) {
    batch.push(row);
    for (const cell of row) held += typeof cell === 'string' ? 8 + cell.length : 8;
    if (held < weight) continue;
    yield batch;
    [batch, held] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
