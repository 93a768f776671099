export type Cell = string | number | null;

/** An integer too large for a double is a bigint. */
export type ExactCell = Cell | bigint;

/** A bigint that a double can hold becomes a number. */
export function narrowed(cell: ExactCell): ExactCell {
  return typeof cell === 'bigint' && Number.isSafeInteger(Number(cell)) ? Number(cell) : cell;
}

/** In a `Float64Array`, NaN means unknown. */
export type Column = Float64Array | Int32Array | Uint32Array | readonly Cell[];

/** Columns of equal length, in order. A list, since an object would reorder a name like "2020". */
export type Table = { name: string; values: Column }[];

export function tableOf(columns: Record<string, Column>): Table {
  return Object.entries(columns).map(([name, values]) => ({ name, values }));
}

export function columnOf(table: Table, name: string): Column {
  return table.find((column) => column.name === name)?.values ?? [];
}

export function rowCount(table: Table): number {
  return table.length === 0 ? 0 : table[0].values.length;
}

export function rowAt(table: Table, index: number): Cell[] {
  return table.map(({ values }) => (Number.isNaN(values[index]) ? null : values[index]));
}

export function* rowsOf(table: Table): Generator<Cell[]> {
  const count = rowCount(table);
  for (let index = 0; index < count; index++) yield rowAt(table, index);
}

export interface Page {
  columns: string[];
  rows: Cell[][];
  /** The number of rows in the whole table. */
  total: number;
}
