import { RoostError } from '../../contract/errors.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { columnOf } from '../pipeline/columns.ts';
import type { Frame } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { columnStatistics, type ColumnStatistics } from './matrix.ts';

const MOST_NAMED = 3;

/** Warns of the features that never vary, which the scaler turns into `constant`, if given. */
export function scalerStatistics(
  frame: Frame,
  name: string,
  constant: number | null,
  context: StageContext,
): ColumnStatistics {
  const column = columnOf(frame, name, 'vector');
  if (frame.rows.length === 0) {
    throw new RoostError(
      'unsuitable',
      'There are no rows to learn a scale from.',
      'Use more rows.',
    );
  }
  const statistics = columnStatistics(column);
  const flat = [...statistics.deviation.keys()].filter((at) => statistics.deviation[at] === 0);
  if (flat.length > 0 && constant !== null) {
    const names = flat.slice(0, MOST_NAMED).map((at) => column.names?.[at] ?? `feature ${at}`);
    if (flat.length > MOST_NAMED) names.push(countOf(flat.length - MOST_NAMED, 'other'));
    const message =
      `In "${name}", nothing varies in ${listOf(names)}, ` + `so every row gets ${constant} there.`;
    context.warn({ code: 'constant-features', message });
  }
  return statistics;
}
