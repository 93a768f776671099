import type { Exported, TableFormat } from '../../core/contract/export.ts';
import type { Sort, TableRef } from '../../core/contract/requests.ts';
import { rowCount } from '../../core/contract/table.ts';
import type { Cell, Page, Table } from '../../core/contract/table.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { engine } from '../engine/client.svelte.ts';

const CELLS_AT_ONCE = 50_000;

interface TableFile {
  target: FileGrant;
  format?: TableFormat;
  pseudonymise: boolean;
}

/** Rows for a table on screen, wherever they are held. */
export interface RowSource {
  page(sort: Sort, offset: number, limit: number, signal: AbortSignal): Promise<Page>;
  export(sort: Sort, file: TableFile): Promise<Exported>;
  /** Where a row, known by its own number, stands in that order. -1 if it is absent. */
  placeOf?(sort: Sort, row: number): number;
}

export function engineRows(table: TableRef): RowSource {
  return {
    page: (sort, offset, limit, signal) =>
      engine.request('table.page', { table, sort, offset, limit }, signal),
    export: (sort, file) => engine.request('table.export', { table, sort, ...file }),
  };
}

export interface ComputedColumn {
  name: string;
  /** NaN means unknown. */
  at: (row: number) => Cell;
}

/** Only the cells in view are worked out, until a column is sorted. */
export function computedRows(cells: ComputedColumn[], chosen: Uint32Array) {
  const columns = cells.map(({ name }) => name);
  const total = chosen.length;
  let cached: { sort: Sort; order: Uint32Array } | undefined;
  const ordered = (sort: Sort) => {
    if (cached?.sort !== sort) cached = { sort, order: orderOf(cells, chosen, sort) };
    return cached.order;
  };
  const rows = (sort: Sort, offset: number, limit: number) =>
    Array.from((sort ? ordered(sort) : chosen).subarray(offset, offset + limit), (row) =>
      cells.map(({ at }) => (Number.isNaN(at(row)) ? null : at(row))),
    );
  return {
    page: (sort, offset, limit) =>
      Promise.resolve({ columns, total, rows: rows(sort, offset, limit) }),
    export: async (sort, file) => {
      const staged = crypto.randomUUID();
      const step = Math.ceil(CELLS_AT_ONCE / Math.max(1, columns.length));
      let offset = 0;
      for (; offset + step < total; offset += step) {
        await engine.request('rows.stage', { id: staged, rows: rows(sort, offset, step) });
      }
      const last = rows(sort, offset, step);
      return engine.request('rows.export', { columns, staged, rows: last, ...file });
    },
    placeOf: (sort, row) => ordered(sort).indexOf(row),
  } satisfies RowSource;
}

export function columnsIn(table: Table): ComputedColumn[] {
  return table.map(({ name, values }) => ({ name, at: (row) => values[row] }));
}

export function localRows(table: Table): RowSource {
  const all = new Uint32Array(rowCount(table)).map((_, row) => row);
  return computedRows(columnsIn(table), all);
}

const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** Unknown values come last in either direction, as they do in the engine. */
function orderOf(cells: ComputedColumn[], chosen: Uint32Array, sort: Sort): Uint32Array {
  const at = cells.find(({ name }) => name === sort?.column)?.at;
  if (!sort || !at) return chosen;
  const unknown = (cell: Cell) => Number(cell === null || Number.isNaN(cell));
  return chosen.slice().sort((first, second) => {
    const [a, b] = [at(first), at(second)];
    if (unknown(a) || unknown(b)) return unknown(a) - unknown(b) || first - second;
    const areNumbers = typeof a === 'number' && typeof b === 'number';
    const difference = areNumbers ? a - b : collator.compare(String(a), String(b));
    return (sort.descending ? -difference : difference) || first - second;
  });
}
