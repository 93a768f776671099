import { isRecord } from './records.ts';
import { isObject, listOf } from './values.ts';
import type { JsonObject } from './values.ts';

/** A value of no known format as one row. */
export function rowOf(value: unknown, names: unknown[] = []): JsonObject {
  if (isObject(value)) return value;
  if (!Array.isArray(value)) return { value };
  const nameAt = (index: number) => {
    const name = names[index];
    return typeof name === 'string' ? name : `column_${index + 1}`;
  };
  return Object.fromEntries(listOf(value).map((cell, index) => [nameAt(index), cell]));
}

/** The rows of a file that is one value. pandas writes tables in each of these shapes. */
export function rowsOfWhole(value: unknown): JsonObject[] {
  if (Array.isArray(value)) return value.map((item) => rowOf(item));
  if (!isObject(value)) return [rowOf(value)];
  const { columns, data } = value;
  if (Array.isArray(columns) && Array.isArray(data)) return data.map((row) => rowOf(row, columns));

  const entries = Object.entries(value);
  const values = Object.values(value);
  const indexes = values.map((column) => (typeof column === 'object' ? indexOf(column) : null));
  if (indexes[0] && indexes.every((index) => index === indexes[0])) {
    const cellAt = (column: unknown, key: string) => (column as JsonObject)[key];
    return Object.keys(values[0] as object).map((key) =>
      Object.fromEntries(entries.map(([name, column]) => [name, cellAt(column, key)])),
    );
  }
  if (isRecord(value)) return [value];
  if (values.length > 1 && values.every(isObject)) {
    return entries.map(([key, row]) => ({ key, ...rowOf(row) }));
  }
  const lists = values.map(listOf).filter((list) => list.some(isObject));
  const longest = lists.sort((first, second) => second.length - first.length).at(0);
  return (longest ?? [value]).map((item) => rowOf(item));
}

/** A column is a list of cells, or cells keyed by their rows' numbers. */
function indexOf(column: object | null): string | null {
  if (column === null || listOf(column).some(isObject)) return null;
  const keys = Object.keys(column);
  return keys.every((key) => /^\d+$/.test(key)) ? keys.join() : null;
}
