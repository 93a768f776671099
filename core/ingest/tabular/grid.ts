import type { ImportOptions } from '../../contract/import-options.ts';
import type { Cell } from '../../contract/table.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Sink } from '../sink.ts';
import { repeatedHeader } from './header.ts';
import { keyOf, namesFromHeader, tooManyColumns } from './names.ts';
import type { Origin, Row } from './row.ts';
import { TableReader } from './table-reader.ts';
import { isBlank, kindOf } from './values/kinds.ts';

const TOTAL = /^\s*(grand )?totals?:?\s*$/i;

/** How many columns there are, without those at the end that have neither a name nor a value. */
export function usedWidth(rows: Cell[][], width: number): number {
  let used = width;
  if (used > MAX_COLUMNS + 1) throw tooManyColumns();
  while (used > 1 && rows.every((row) => isBlank(row[used - 1]))) used--;
  if (used > MAX_COLUMNS) throw tooManyColumns();
  return used;
}

/** Takes the rows under a sheet's or a text's header, and drops those that are not records. */
export class Grid {
  readonly #reader: TableReader;
  readonly #sink: Sink;
  readonly #placesIn: ReturnType<typeof repeatedHeader> | null;
  readonly #names: string[];
  #width: number;
  #places: number[] | null = null;
  #total: Row | null = null;

  /** `header` is the row that names the columns, or else how many there are. */
  constructor(header: Cell[] | number, origin: Origin, options: ImportOptions, sink: Sink) {
    const isNamed = typeof header !== 'number';
    this.#names = isNamed ? namesFromHeader(header) : [];
    this.#width = isNamed ? header.length : header;
    this.#reader = new TableReader(isNamed ? this.#names : header, origin, options, sink);
    this.#placesIn = isNamed ? repeatedHeader(header) : null;
    this.#sink = sink;
  }

  take(row: Row): void {
    if (row.cells.every(isBlank)) return;
    const places = this.#placesIn?.(row.cells);
    if (places) {
      this.#places = places.every((place, index) => place === index) ? null : places;
      return;
    }
    if (this.#places) row.cells = this.#places.map((place) => row.cells[place] ?? null);

    while (this.#width < row.cells.length) this.#widen(row);

    // Only the last row can be a total.
    if (this.#total) this.#reader.take(this.#total);
    this.#total = isTotal(row.cells) ? row : null;
    if (!this.#total) this.#reader.take(row);
  }

  finish(): void {
    this.#reader.finish();
    if (this.#total) this.#sink.doubt('rows-passed-over', this.#total.line);
  }

  /** A column with no name may have its first value late. */
  #widen(row: Row): void {
    if (++this.#width > MAX_COLUMNS) throw tooManyColumns();
    const isTaken = this.#names.some((name) => keyOf(name) === `column${this.#width}`);
    this.#reader.addColumn(`column_${this.#width}${isTaken ? '_unnamed' : ''}`, row);
  }
}

function isTotal(cells: Cell[]): boolean {
  const first = cells.findIndex((cell) => !isBlank(cell));
  if (!TOTAL.test(String(cells[first]))) return false;
  const kinds = cells.slice(first + 1).map(kindOf);
  return kinds.includes('number') && kinds.every((kind) => kind === 'number' || kind === 'empty');
}
