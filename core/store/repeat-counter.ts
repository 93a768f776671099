import type { Database, Statement } from 'better-sqlite3';
import { prepared } from './prepared.ts';

/** Counts how often each id has come up, in a temporary table so that memory stays bounded. */
export class RepeatCounter {
  readonly #db: Database;
  readonly #continued: number | null;
  #count: Statement<[{ id: string }]> | undefined;

  /** `continued` is a source whose stored posts count too, as `ID`, `ID-2` and so on. */
  constructor(db: Database, continued: number | null) {
    this.#db = db;
    this.#continued = continued;
  }

  /** 1 the first time that `id` is given, 2 the second, and so on. */
  next(id: string): number {
    this.#count ??= this.#prepare();
    return this.#count.get({ id }) as number;
  }

  #prepare(): Statement<[{ id: string }]> {
    this.#db.exec(`
      CREATE TEMP TABLE IF NOT EXISTS roost_repeats (id TEXT PRIMARY KEY, count) WITHOUT ROWID;
      DELETE FROM roost_repeats`);
    const stored = (this.#continued === null ? [] : ['roost_posts', 'roost_posts_parts']).map(
      (table) => `(SELECT count(*) FROM ${table}
        WHERE roost_source = ${String(this.#continued)} AND id >= @id AND id < @id || '.')`,
    );
    return prepared<[{ id: string }]>(
      this.#db,
      `INSERT INTO roost_repeats VALUES (@id, ${['1', ...stored].join(' + ')})
         ON CONFLICT DO UPDATE SET count = count + 1 RETURNING count`,
    ).pluck();
  }
}
