import type { Run, Sort, TableRef } from '../../core/contract/requests.ts';
import type { Cell, Table } from '../../core/contract/table.ts';
import { engine } from '../engine/client.svelte.ts';

export type Only = Record<string, string | number>;

export interface Reading {
  only?: Only;
  sort?: Sort;
  most?: number;
}

const PAGE = 1000;
const MOST_ROWS = 20_000;

export function resultTable(run: Run, table: string, only?: Only): TableRef {
  return { kind: 'result', run: run.id, table, ...(only && { only }) };
}

export function hasRows(run: Run, table: string): boolean {
  return Object.hasOwn(run.tables, table) && run.tables[table] > 0;
}

/** The first rows of a result's table as objects, for a chart. A table that it lacks has none. */
export async function readRows<Row>(
  run: Run,
  name: string,
  signal?: AbortSignal,
  { only, sort = null, most = MOST_ROWS }: Reading = {},
): Promise<Row[]> {
  const table = resultTable(run, name, only);
  const found: Row[] = [];
  let wanted = hasRows(run, name) ? most : 0;
  while (found.length < wanted) {
    const range = { sort, offset: found.length, limit: Math.min(PAGE, wanted - found.length) };
    const { columns, rows, total } = await engine.request(
      'table.page',
      { table, ...range },
      signal,
    );
    const named = (row: Cell[]) => Object.fromEntries(columns.map((name, at) => [name, row[at]]));
    found.push(...rows.map((row) => named(row) as Row));
    wanted = Math.min(most, total);
  }
  return found;
}

export function tableFromRows(rows: object[]): Table {
  const cells = rows as Record<string, Cell>[];
  return Object.keys(rows.at(0) ?? {}).map((name) => ({
    name,
    values: cells.map((row) => row[name]),
  }));
}

export function distinct<Row, Value>(rows: Row[], valueOf: (row: Row) => Value): Value[] {
  return [...new Set(rows.map(valueOf))];
}
