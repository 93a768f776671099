import type { Sort, TableRef } from '../../core/contract/requests.ts';
import { rowAt, rowCount } from '../../core/contract/table.ts';
import type { Cell, Page, Table } from '../../core/contract/table.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';

/** Rows for a table on screen, wherever they are held. */
export interface RowSource {
  page(sort: Sort, offset: number, limit: number, signal: AbortSignal): Promise<Page>;
  exportCsv(sort: Sort, target: FileGrant): Promise<unknown>;
}

export function engineRows(table: TableRef): RowSource {
  return {
    page: (sort, offset, limit, signal) =>
      engine.request('table.page', { table, sort, offset, limit }, signal),
    exportCsv: (sort, target) => engine.request('table.export', { table, sort, target }),
  };
}

export function localRows(table: Table): RowSource {
  const columns = table.map(({ name }) => name);
  const total = rowCount(table);
  let cached: { sort: Sort; order: Uint32Array } | undefined;
  const rows = (sort: Sort, offset: number, limit: number) => {
    if (cached?.sort !== sort) cached = { sort, order: orderOf(table, sort) };
    return Array.from(cached.order.subarray(offset, offset + limit), (row) => rowAt(table, row));
  };
  return {
    page: (sort, offset, limit) =>
      Promise.resolve({ columns, total, rows: rows(sort, offset, limit) }),
    exportCsv: (sort, target) =>
      engine.request('rows.export', { columns, rows: rows(sort, 0, total), target }),
  };
}

const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** Unknown values come last in either direction, as they do in the engine. */
function orderOf(table: Table, sort: Sort): Uint32Array {
  const order = new Uint32Array(rowCount(table)).map((_, row) => row);
  const values = table.find(({ name }) => name === sort?.column)?.values;
  if (!sort || !values) return order;
  const unknown = (cell: Cell) => Number(cell === null || Number.isNaN(cell));
  return order.sort((first, second) => {
    const [a, b] = [values[first], values[second]];
    if (unknown(a) || unknown(b)) return unknown(a) - unknown(b) || first - second;
    const areNumbers = typeof a === 'number' && typeof b === 'number';
    const difference = areNumbers ? a - b : collator.compare(String(a), String(b));
    return (sort.descending ? -difference : difference) || first - second;
  });
}
