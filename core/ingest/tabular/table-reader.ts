import { EDGE_FIELDS } from '../../contract/import-options.ts';
import type { ImportKind, ImportOptions } from '../../contract/import-options.ts';
import type { Sink } from '../sink.ts';
import { looksLikeEdges, planEdges } from './edges.ts';
import { knownLayout } from './layouts/index.ts';
import { isSentiment140, SENTIMENT140_COLUMNS } from './layouts/sentiment140.ts';
import { namesFromValues } from './names.ts';
import { planTable } from './plan.ts';
import type { Plan, Table } from './plan.ts';
import { looksLikePosts } from './posts/guess.ts';
import { planPosts } from './posts/plan.ts';
import type { Origin, Row } from './row.ts';
import { ColumnTypes } from './values/column-types.ts';

export const SAMPLE_ROWS = 1_000;
export const SAMPLE_BYTES = 8 * 1024 * 1024;
const SHOWN_ROWS = 20;
/** Rows that bring a new column join the sample, so that its values are known. */
const MOST_LATE_ROWS = 200;

/** How many cells and bytes are held back at most, in wait for a date that shows the order. */
const MOST_HELD_CELLS = 3_000_000;
const MOST_HELD_BYTES = 64 * 1024 * 1024;

/** Holds the first rows, works out from them what the table is, and passes every row to the sink. */
export class TableReader {
  readonly #table: Table;
  readonly #options: ImportOptions;
  readonly #width: number;
  #held: Row[] = [];
  #heldBytes = 0;
  #plan: Plan | null = null;
  #hasBegun = false;

  /** `columns` are the names, or else how many columns there are. */
  constructor(columns: string[] | number, origin: Origin, options: ImportOptions, sink: Sink) {
    const sample: Row[] = [];
    const types = new ColumnTypes(origin, sample, sink);
    const names = typeof columns === 'number' ? [] : [...columns];
    this.#table = { columns: names, sample, origin, types, sink };
    this.#width = typeof columns === 'number' ? columns : columns.length;
    this.#options = options;
  }

  take(row: Row): void {
    if (this.#hasBegun) return this.#plan?.take(row);
    const count = this.#held.push(row);
    this.#heldBytes += row.size;
    if (!this.#plan) {
      this.#table.sample.push(row);
      if (count < SAMPLE_ROWS && this.#heldBytes < SAMPLE_BYTES) return;
      this.#plan = this.#choose();
    }
    const isFull = count * this.#width > MOST_HELD_CELLS || this.#heldBytes > MOST_HELD_BYTES;
    if (isFull || (this.#plan.awaits?.(row) ?? true)) this.#begin(this.#plan);
  }

  /** `row` is the first to have a value in the column, and is still to be taken. */
  addColumn(name: string, row: Row): void {
    const { columns, sample } = this.#table;
    const plan = this.#plan ?? this.#choose();
    if (!this.#hasBegun) this.#begin(plan);
    columns.push(name);
    if (sample.at(-1) !== row && sample.length < SAMPLE_ROWS + MOST_LATE_ROWS) sample.push(row);
    plan.addColumn(columns.length - 1);
  }

  finish(): void {
    if (!this.#hasBegun && this.#held.length > 0) this.#begin(this.#plan ?? this.#choose());
  }

  #choose(): Plan {
    const table = this.#table;
    if (table.columns.length === 0) {
      const isKnown = isSentiment140(table.sample, this.#width);
      table.columns.push(
        ...(isKnown ? SENTIMENT140_COLUMNS : namesFromValues(table.sample, this.#width)),
      );
    }
    const known = knownLayout(table);
    const as =
      this.#options.as ?? kindMapped(this.#options) ?? (known ? 'posts' : kindShown(table));
    if (as === 'posts') return planPosts(table, this.#options, known);
    return as === 'edges' ? planEdges(table, this.#options) : planTable(table);
  }

  #begin(plan: Plan): void {
    const { columns, sample, origin, sink } = this.#table;
    const { format, encoding, separator, header } = origin;
    const rows = sample
      .slice(0, SHOWN_ROWS)
      .map(({ cells }) => columns.map((_, index) => cells[index] ?? null));
    const found = { format, encoding, separator, header, columns: [...columns], rows };
    const unknown = { guessed: true, dateOrder: null, timeZone: null };
    this.#plan = plan;
    this.#hasBegun = true;
    sink.begin({ ...found, ...unknown, ...plan.layout }, plan.columns);
    plan.start?.();
    for (const row of this.#held) plan.take(row);
    this.#held = [];
  }
}

function kindMapped({ map = {} }: ImportOptions): ImportKind | undefined {
  const fields = Object.entries(map).flatMap(([field, column]) => (column ? [field] : []));
  if (fields.length === 0) return undefined;
  return fields.every((field) => field in EDGE_FIELDS) ? 'edges' : 'posts';
}

function kindShown(table: Table): ImportKind {
  if (looksLikePosts(table)) return 'posts';
  return looksLikeEdges(table) ? 'edges' : 'table';
}
