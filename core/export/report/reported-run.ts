import { describeChips } from '../../contract/chips.ts';
import type { StoredRun } from '../../contract/history/stored-run.ts';
import { columnOf, rowAt, rowCount } from '../../contract/table.ts';
import type { Cell, Table } from '../../contract/table.ts';
import type { Pseudonymiser } from '../pseudonyms/pseudonymiser.ts';

export type Row = Record<string, Cell>;

export interface Picking {
  /** Takes the rows that are furthest from zero in this column first. */
  by?: string;
  only?: Row;
  most?: number;
}

/** A pseudonymiser tells what a column holds by its values, and a few rows may not show it. */
const CONTEXT_ROWS = 200;

/** A stored run as a report may show it. Nothing reaches a report except through this. */
export class ReportedRun {
  readonly run: StoredRun;
  readonly selection: string;
  readonly #tables: Partial<Record<string, Table>>;
  readonly #pseudonyms: Pseudonymiser | null;

  constructor(run: StoredRun, tables: Record<string, Table>, pseudonyms: Pseudonymiser | null) {
    this.run = pseudonyms ? hidden(run, pseudonyms) : run;
    this.selection = describeChips(this.run.chips);
    this.#tables = tables;
    this.#pseudonyms = pseudonyms;
  }

  metric(name: string): number | null {
    return this.run.metrics[name] ?? null;
  }

  /** How many rows the run made. */
  count(table: string): number {
    return this.run.tables.find(({ name }) => name === table)?.rows ?? 0;
  }

  /** For a chart or a finding, and so none if the history holds only part of the table. */
  rows(name: string, picking: Picking = {}): Row[] {
    const table = this.#tables[name] ?? [];
    if (rowCount(table) < this.count(name)) return [];
    return this.cells(name, picking).map((cells) =>
      Object.fromEntries(table.map((column, at) => [column.name, cells[at]])),
    );
  }

  /** How many rows have each value, or nothing if there are more than `most` values. */
  tally(name: string, column: string, most: number): [Cell, number][] {
    const counts = new Map<Cell, number>();
    for (const cell of columnOf(this.#tables[name] ?? [], column)) {
      if (counts.set(cell, (counts.get(cell) ?? 0) + 1).size > most) return [];
    }
    return [...counts].flatMap(([cell, count]) =>
      this.rows(name, { only: { [column]: cell }, most: 1 }).map((row): [Cell, number] => [
        row[column],
        count,
      ]),
    );
  }

  cells(name: string, { by, only = {}, most = Infinity }: Picking): Cell[][] {
    const table = this.#tables[name] ?? [];
    const all = Array.from({ length: rowCount(table) }, (_, at) => at);
    const tests = Object.keys(only).map((key) => ({ key, values: columnOf(table, key) }));
    const places = all.filter((at) => tests.every(({ key, values }) => values[at] === only[key]));
    if (by !== undefined) {
      const sizes = Array.from<Cell, number>(columnOf(table, by), (cell) => Math.abs(Number(cell)));
      places.sort((a, b) => sizes[b] - sizes[a]);
    }
    const picked = places.slice(0, most).map((at) => rowAt(table, at));
    if (!this.#pseudonyms) return picked;
    const context = all.slice(0, CONTEXT_ROWS).map((at) => rowAt(table, at));
    const names = table.map((column) => column.name);
    const shown = [...this.#pseudonyms.rows(names, [...context, ...picked])];
    return shown.slice(context.length) as Cell[][];
  }
}

function hidden(run: StoredRun, pseudonyms: Pseudonymiser): StoredRun {
  const text = (words: string) => pseudonyms.text(words);
  return {
    ...pseudonyms.summary(run),
    chips: run.chips.map((chip) => {
      const isBare = chip.is === 'sql' && chip.label === chip.where;
      const [label] = isBare ? [pseudonyms.sql(chip.where)] : pseudonyms.labels([chip.label]);
      return { ...chip, label };
    }),
    inputs: run.inputs.map((input) => ({ ...input, name: text(input.name) })),
    tables: run.tables.map((table) => ({ ...table, columns: table.columns.map(text) })),
  };
}
