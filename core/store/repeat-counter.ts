import type { Database, Statement } from 'better-sqlite3';

/** Counts how often each key has come up, in a temporary table so that memory stays bounded. */
export class RepeatCounter {
  readonly #db: Database;
  #count: Statement<[string]> | undefined;

  constructor(db: Database) {
    this.#db = db;
  }

  /** 1 the first time that `key` is given, 2 the second, and so on. */
  next(key: string): number {
    this.#count ??= this.#prepare();
    return this.#count.get(key) as number;
  }

  close(): void {
    if (this.#count) this.#db.exec('DROP TABLE temp.roost_repeats');
  }

  #prepare(): Statement<[string]> {
    this.#db.exec('CREATE TEMP TABLE roost_repeats (key TEXT PRIMARY KEY, count) WITHOUT ROWID');
    return this.#db
      .prepare<[string]>(
        `INSERT INTO roost_repeats VALUES (?, 1)
         ON CONFLICT DO UPDATE SET count = count + 1 RETURNING count`,
      )
      .pluck();
  }
}
