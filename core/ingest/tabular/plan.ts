import type { Layout } from '../../contract/import-options.ts';
import type { Sink } from '../sink.ts';
import type { Origin, Row } from './row.ts';
import type { ColumnTypes } from './values/column-types.ts';

/** A table whose first rows have been read. Columns and rows are added as they appear. */
export interface Table {
  columns: string[];
  sample: Row[];
  origin: Origin;
  types: ColumnTypes;
  sink: Sink;
}

/** How a table's rows become posts, edges or the rows of a plain table. */
export interface Plan {
  layout: Pick<Layout, 'as' | 'map'> & Partial<Layout>;
  /** Those of the stored table, and none for posts. */
  columns: string[];
  /** Whether this row settles something that the sample left open, if it left anything open. */
  awaits?: (row: Row) => boolean;
  /** Comes after the sink has begun, and before the first row. */
  start?(): void;
  take(row: Row): void;
  addColumn(index: number): void;
}

export function planTable({ columns, types, sink }: Table): Plan {
  const converters = columns.map((name, index) => types.converter(index, name));
  return {
    layout: { as: 'table', map: {} },
    columns: [...columns],
    take({ cells, line }) {
      sink.row(
        converters.map((convert, index) => convert(cells[index] ?? null)),
        line,
      );
    },
    addColumn(index) {
      converters.push(types.converter(index, columns[index]));
      sink.addColumn(columns[index]);
    },
  };
}
