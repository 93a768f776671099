import type { Database } from 'better-sqlite3';
import type { Cell } from '../contract/table.ts';
import { makeRoomFor } from './kept-names.ts';
import { prepared } from './prepared.ts';
import { columnsOf } from './queries/relation.ts';
import { quoteName } from '../contract/sql-text.ts';
import { checkColumnCount, foldName, SourceColumns } from './source-columns.ts';

/** The first rows that are written decide the types of their columns. */
const BATCH_CELLS = 100_000;
const BATCH_CHARACTERS = 4_000_000;

/** Writes one source's rows to a plain table, which it makes or widens as needed. */
export class TableWriter {
  readonly table: string;
  readonly #db: Database;
  readonly #source: number;
  readonly #columns: SourceColumns;
  /** Those of an earlier reading of the source that this one has not met yet. */
  readonly #unmet: SourceColumns['all'];
  readonly #names: string[] = [];
  readonly #before: number;
  #pending: Cell[][] = [];
  #characters = 0;

  constructor(db: Database, source: number, table: string) {
    this.table = table;
    this.#db = db;
    this.#source = source;
    this.#columns = new SourceColumns(db, source, ['_rowid_']);
    this.#unmet = [...this.#columns.all];
    this.#before = columnsOf(db, table).length > 0 ? this.#lastRow() : 0;
  }

  addColumn(written: string): void {
    const at = this.#unmet.findIndex((column) => column.written === written);
    const [known] = at < 0 ? [this.#columns.add(written, () => null)] : this.#unmet.splice(at, 1);
    this.#names.push(known.name);
  }

  add(cells: Cell[]): void {
    this.#pending.push(cells);
    for (const cell of cells) if (typeof cell === 'string') this.#characters += cell.length;
    const cellCount = this.#pending.length * this.#names.length;
    if (cellCount >= BATCH_CELLS || this.#characters >= BATCH_CHARACTERS) this.#flush();
  }

  finish(): void {
    this.#flush();
    prepared(this.#db, 'INSERT INTO roost_table_rows VALUES (?, ?, ?)').run(
      this.#source,
      this.#before + 1,
      this.#lastRow(),
    );
  }

  #flush(): void {
    this.#widen();
    const names = this.#names;
    const insert = prepared(
      this.#db,
      `INSERT INTO ${quoteName(this.table)} (${names.map(quoteName).join()})
       VALUES (${names.map(() => '?').join()})`,
    );
    for (const cells of this.#pending) insert.run(names.map((_, at) => bound(cells.at(at))));
    this.#pending = [];
    this.#characters = 0;
  }

  #widen(): void {
    makeRoomFor(this.#db, this.table, this.#names);
    const table = quoteName(this.table);
    const present = new Set(columnsOf(this.#db, this.table).map(foldName));
    const missing = this.#names.flatMap((name, at) =>
      present.has(foldName(name)) ? [] : `${quoteName(name)} ${this.#typeOf(at)}`,
    );
    checkColumnCount(present.size + missing.length);
    if (present.size === 0) this.#db.exec(`CREATE TABLE ${table} (${missing.join(', ')})`);
    else for (const column of missing) this.#db.exec(`ALTER TABLE ${table} ADD ${column}`);
  }

  /** TEXT lets `id = 30` find '30'. A numeric type is never given, as it would turn '007' into 7. */
  #typeOf(column: number): string {
    const has = (type: string) => this.#pending.some((cells) => typeof cells[column] === type);
    return has('string') && !has('number') ? 'TEXT' : '';
  }

  #lastRow(): number {
    const last = prepared(
      this.#db,
      `SELECT coalesce(max(_rowid_), 0) FROM ${quoteName(this.table)}`,
    );
    return last.pluck().get() as number;
  }
}

/** The driver binds every number as a real. */
function bound(cell: Cell | undefined) {
  return typeof cell === 'number' && Number.isSafeInteger(cell) ? BigInt(cell) : (cell ?? null);
}
