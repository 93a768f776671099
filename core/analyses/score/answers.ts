import { RoostError } from '../../contract/errors.ts';
import { withColumns } from '../../ml/pipeline/columns.ts';
import { applyPipeline } from '../../ml/pipeline/fit.ts';
import type { FittedPipeline, PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Frame } from '../../ml/pipeline/frame.ts';
import { columnFrom } from '../pipeline/cells.ts';
import type { Scored } from '../pipeline/row-tables.ts';
import { plainValues } from '../pipeline/rows.ts';

/** Adds the right answers, made from `source` as in training, to the rows that have one. */
export function withAnswers(
  scored: Scored,
  source: Frame,
  fitted: FittedPipeline,
  context: PipelineContext,
): Scored {
  const { task, frame } = scored;
  if (!task || task.answer === null) return scored;
  let answered: Frame;
  try {
    answered = applyPipeline(source, fitted, context, [task.answer]);
  } catch (error) {
    if (!(error instanceof RoostError) || error.code === 'cancelled') throw error;
    context.warn({ code: 'not-tested', message: `The model is not tested here. ${error.message}` });
    return scored;
  }
  const made = answered.columns.get(task.answer);
  const values = plainValues(made);
  const byRow = new Array<string | number | null>(source.rows.length + 1).fill(null);
  answered.rows.forEach((row, place) => (byRow[row] = values[place]));
  const kind = task.kind === 'Regression' ? 'number' : made?.kind;
  const column = columnFrom(
    Array.from(frame.rows, (row) => byRow[row]),
    kind,
  );
  return { ...scored, frame: withColumns(frame, [task.answer, column]) };
}
