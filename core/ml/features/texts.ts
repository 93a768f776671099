import { columnOf } from '../pipeline/columns.ts';
import type { Frame } from '../pipeline/frame.ts';

/** A text column's values, or a number column's written out, as their labels if they have any. */
export function textsOf(frame: Frame, name: string): (string | null)[] {
  const column = columnOf(frame, name, 'text', 'number');
  if (column.kind === 'text') return column.values;
  return Array.from(column.values, (value) =>
    Number.isNaN(value) ? null : (column.labels?.[value] ?? String(value)),
  );
}
