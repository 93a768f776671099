import type { Cell } from '../../contract/table.ts';

/** One record of a table, with its cells as the file gave them. */
export interface Row {
  cells: Cell[];
  line: number;
  /** Roughly its length in the file. */
  size: number;
}

/** What is known of a table before its values are looked at. */
export interface Origin {
  format: string;
  encoding: string | null;
  separator: string | null;
  header: boolean | null;
  /** Whether the text can hold escapes such as `\u00e9` that the format itself does not undo. */
  mayBeEscaped: boolean;
}

export function columnOf(rows: Row[], index: number): Cell[] {
  return rows.map(({ cells }) => cells[index] ?? null);
}

/** The part of the values that pass the test, and 0 if there are none. */
export function share<T>(values: readonly T[], passes: (value: T) => boolean): number {
  return values.length === 0 ? 0 : values.filter(passes).length / values.length;
}

/** The value that comes most often, and the first such on a tie. */
export function commonest<T>(values: readonly T[]): T | undefined {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1]).at(0)?.[0];
}
