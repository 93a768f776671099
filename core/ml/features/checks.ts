import { RoostError } from '../../contract/errors.ts';
import { countOf } from '../../contract/words.ts';
import { columnOf, takeRows } from '../pipeline/columns.ts';
import type { Frame, VectorColumn } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';

export function checkChosen(inputCols: string[]): void {
  if (inputCols.length > 0) return;
  throw new RoostError('usage', 'No input columns are chosen.', 'List one or more in inputCols.');
}

/** A vector column that must be as wide as the one that a stage was fitted on. */
export function vectorOfWidth(frame: Frame, name: string, width: number): VectorColumn {
  const column = columnOf(frame, name, 'vector');
  if (column.width === width) return column;
  throw new RoostError(
    'unsuitable',
    `"${name}" has ${countOf(column.width, 'feature')}, and the stage was fitted on ${width}.`,
    'Make the column in the same way as for fitting.',
  );
}

export function checkComplete({ values, indices, names }: VectorColumn, name: string): void {
  for (let at = 0; at < values.length; at++) {
    if (Number.isFinite(values[at])) continue;
    const feature = names?.[indices[at]] ?? `feature ${indices[at]}`;
    throw new RoostError(
      'unsuitable',
      `"${name}" has missing values, such as in ${feature}.`,
      'Drop those rows with DropMissing, or fill them in with an SQLExpression.',
    );
  }
}

export function rowsWhere(frame: Frame, keep: (row: number) => boolean): Frame {
  const places = frame.rows.map((_, row) => row).filter(keep);
  return places.length === frame.rows.length ? frame : takeRows(frame, places);
}

/** What `handleInvalid: "skip"` does. `reason` follows "for". */
export function skipRows(
  frame: Frame,
  keep: (row: number) => boolean,
  reason: string,
  context: StageContext,
): Frame {
  const kept = rowsWhere(frame, keep);
  const skipped = frame.rows.length - kept.rows.length;
  if (skipped > 0) {
    const message = `Left out ${countOf(skipped, 'row')} for ${reason}.`;
    context.warn({ code: 'rows-skipped', message });
  }
  return kept;
}

export function checkOrder([lower, low]: [string, number], [upper, high]: [string, number]): void {
  if (low <= high) return;
  const message = `${lower} (${low}) is above ${upper} (${high}).`;
  throw new RoostError('usage', message, `Lower ${lower} or raise ${upper}.`);
}
