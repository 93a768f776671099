import type { Database } from 'better-sqlite3';
import { prepared } from './prepared.ts';

export type Row = { id: string } & Record<string, string | number | null>;

/**
 * Writes one source's rows to a table that holds one row per id.
 *
 * A row that comes from one source names it in `roost_source`. Once a second source has a say,
 * that becomes NULL and each source's own row is kept in TABLE_parts, from which the row can be
 * merged again without one of them.
 */
export class MergedTable<R extends Row> {
  readonly #db: Database;
  readonly #table: string;
  readonly #source: number;
  readonly #merge: (earlier: R, later: R) => R;
  readonly #pending = new Map<string, R>();
  #statements: Record<'whole' | 'parts', Statements<R>> | undefined;

  constructor(db: Database, table: string, source: number, merge: (earlier: R, later: R) => R) {
    this.#db = db;
    this.#table = table;
    this.#source = source;
    this.#merge = merge;
  }

  /** Repeats come close together, so most are merged here and never reach SQLite. */
  add(row: R): void {
    const earlier = this.#pending.get(row.id);
    this.#pending.set(row.id, earlier ? this.#merge(earlier, row) : row);
  }

  /** Some columns of the row that an id has so far, written or not. */
  find<Column extends keyof R & string>(
    id: string,
    ...columns: Column[]
  ): Pick<R, Column> | undefined {
    const sql = `SELECT ${columns.join()} FROM ${this.#table} WHERE id = ?`;
    return prepared<[string], Pick<R, Column>>(this.#db, sql).get(id) ?? this.#pending.get(id);
  }

  /** Writes the pending rows. `written` gets each, with the row that its id had before. */
  flush(written?: (row: R, before: R | undefined) => void): void {
    for (const row of this.#pending.values()) {
      const before = this.#write(row);
      written?.(row, before);
    }
    this.#pending.clear();
  }

  #write(row: R): R | undefined {
    const source = this.#source;
    const { whole, parts } = (this.#statements ??= this.#prepare(Object.keys(row)));
    const stored = whole.insertOrFind(source, row);
    if (!stored) return undefined;

    if (stored.source !== source) {
      if (stored.source !== null) parts.insertOrFind(stored.source, stored.row);
      const part = parts.insertOrFind(source, row);
      if (part) parts.update(part, source, this.#merge(part.row, row));
    }
    whole.update(stored, stored.source === source ? source : null, this.#merge(stored.row, row));
    return stored.row;
  }

  #prepare(columns: string[]) {
    const own = 'id = @id AND roost_source = @source';
    return {
      whole: prepareStatements<R>(this.#db, this.#table, columns, 'id = @id'),
      parts: prepareStatements<R>(this.#db, `${this.#table}_parts`, columns, own),
    };
  }
}

interface Stored<R> {
  key: number;
  source: number | null;
  row: R;
}

interface Statements<R> {
  /** Gives the row that is in the way, if there is one. */
  insertOrFind(source: number, row: R): Stored<R> | undefined;
  update(stored: Stored<R>, source: number | null, row: R): void;
}

function prepareStatements<R extends Row>(
  db: Database,
  table: string,
  columns: string[],
  match: string,
): Statements<R> {
  // Leaving the id out of an update spares its index.
  const changing = columns.filter((column) => column !== 'id');
  const slots = (names: string[]) => names.map(() => '?').join();
  const insert = prepared(
    db,
    `INSERT INTO ${table} (roost_source, ${columns.join()}) VALUES (?, ${slots(columns)})
     ON CONFLICT DO NOTHING`,
  );
  const find = prepared(db, `SELECT ${columns.join()} FROM ${table} WHERE ${match}`);
  const locate = prepared(db, `SELECT rowid, roost_source FROM ${table} WHERE ${match}`).raw();
  const update = prepared(
    db,
    `UPDATE ${table} SET (roost_source, ${changing.join()}) = (?, ${slots(changing)})
     WHERE rowid = ?`,
  );
  return {
    insertOrFind(source, row) {
      // Every row of a table has its columns in one order, and binding by position is quickest.
      if (insert.run(source, ...Object.values(row)).changes === 1) return undefined;
      const wanted = { id: row.id, source };
      const [key, storedSource] = locate.get(wanted) as [number, number | null];
      return { key, source: storedSource, row: find.get(wanted) as R };
    },
    update(stored, source, row) {
      if (source === stored.source && changing.every((name) => row[name] === stored.row[name])) {
        return;
      }
      update.run(source, ...changing.map((name) => row[name]), stored.key);
    },
  };
}
