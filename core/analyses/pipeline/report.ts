import type { TuningMetric } from '../../contract/analyses/pipeline.ts';
import type { Metrics, Warning } from '../../contract/result.ts';
import { countOf } from '../../contract/words.ts';
import { measure, outcomeOf } from '../../ml/evaluate/outcome.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import type { Selection } from '../../store/selection.ts';
import { columnWarnings } from './column-warnings.ts';
import { judge } from './judge.ts';
import type { Verdict } from './judge.ts';
import type { Scored } from './row-tables.ts';
import { placesIn } from './split.ts';
import type { Part } from './split.ts';

const FEW_TEST_ROWS = 20;

/** How a fitted pipeline does on its test rows or, failing those, on the rows it trained on. */
export function reportOn(
  { frame, task, configs, rows }: Scored,
  parts: Part[],
  trainsOn: Part[],
  metric: TuningMetric | null,
): Verdict {
  const count = (part: Part) => placesIn(frame, parts, part).length;
  const [validationRows, unlabelled] = [count('validation'), count('unlabelled')];
  const counts: Metrics = {
    rows: frame.rows.length - unlabelled,
    trainRows: count('train'),
    ...(validationRows > 0 && { validationRows }),
    testRows: count('test'),
  };
  if (!task || !metric) return { metrics: counts, tables: {}, warnings: [] };

  const outcome = (...wanted: Part[]) => outcomeOf(task, frame, placesIn(frame, parts, ...wanted));
  const [trained, tested] = [outcome(...trainsOn), outcome('test')];
  const testRows = tested.predicted.length;
  const verdict = judge(task, testRows > 0 ? tested : trained, trained);
  const metrics: Metrics = {
    ...counts,
    ...verdict.metrics,
    trainScore: measure(task, trained)[metric],
  };
  if (validationRows > 0) metrics.validationScore = measure(task, outcome('validation'))[metric];
  const warnings = [
    ...columnWarnings(task, configs, [...rows.frame.columns.keys()], frame),
    ...verdict.warnings,
    ...testWarnings(testRows),
  ];
  if (unlabelled > 0) {
    const message =
      `${task.answer} is missing in ${countOf(unlabelled, 'row')}, ` +
      `predicted but not trained or tested on.`;
    warnings.push({ code: 'missing-target', message });
  }
  return { metrics, tables: verdict.tables, warnings };
}

export function warnOfIgnoredSelection(
  { where }: Selection,
  source: string,
  { warn }: PipelineContext,
) {
  if (where === null || /\bposts\b/i.test(source)) return;
  const message =
    'The selection chooses among posts, and this source reads none, so all of it is used.';
  warn({ code: 'selection-ignored', message });
}

export function testWarnings(testRows: number): Warning[] {
  if (testRows >= FEW_TEST_ROWS) return [];
  if (testRows > 0) {
    const message = `The scores rest on ${countOf(testRows, 'held-out row')}, and so are rough.`;
    return [{ code: 'few-test-rows', message }];
  }
  const message =
    'No rows are held out, so the scores are of the training rows and flatter the model.';
  return [{ code: 'no-test-rows', message }];
}
