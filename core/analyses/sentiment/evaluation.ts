import type { Metrics } from '../../contract/result.ts';
import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { classificationScores, commonestClass } from '../../ml/evaluate/classification.ts';
import { areaUnderRoc, rocCurve, scoresOfClass } from '../../ml/evaluate/curves.ts';
import { classesTable, confusionTable, rocTable } from '../../ml/evaluate/tables.ts';
import { denseMatrix } from '../../ml/features/matrix.ts';
import { confidenceOf } from '../../ml/sentiment/classify.ts';
import type { Verdicts } from '../../ml/sentiment/classify.ts';
import type { Row } from './rows.ts';

export interface Part {
  rows: Row[];
  verdicts: Verdicts;
}

export type Parts = Record<'train' | 'test' | 'unused', Part>;

/** Of the test rows. The baseline always guesses the training rows' commonest label, or the test's. */
export function evaluate(parts: Parts): { metrics: Metrics; tables: Record<string, Table> } {
  const { train, test } = parts;
  const { labels, predicted, probabilities } = test.verdicts;
  const classesOf = ({ rows }: Part) => rows.map(({ label }) => labels.indexOf(label ?? ''));
  const actual = classesOf(test);
  const scores = classificationScores(actual, predicted, labels.length);
  const shares = denseMatrix(probabilities, labels.length);
  const commonest = commonestClass(
    train.rows.length > 0 ? classesOf(train) : actual,
    labels.length,
  );
  const shareOf = (places: number[], guess: (place: number) => number) =>
    places.length > 0
      ? places.filter((at) => actual[at] === guess(at)).length / places.length
      : null;
  const all = [...actual.keys()];
  const isTyped = ({ row }: Row) => row === null;
  const typedRows = [...train.rows, ...test.rows].filter(isTyped).length;
  return {
    metrics: {
      rows: train.rows.length + test.rows.length,
      trainRows: train.rows.length,
      testRows: test.rows.length,
      accuracy: scores.accuracy,
      macroRecall: scores.macroRecall,
      macroF1: scores.macroF1,
      auc: labels.length === 2 ? areaUnderRoc(rocCurve(actual, scoresOfClass(shares, 1), 1)) : null,
      baselineAccuracy: shareOf(all, () => commonest),
      ...(typedRows > 0 && {
        typedRows,
        typedAccuracy: shareOf(
          all.filter((at) => isTyped(test.rows[at])),
          (at) => predicted[at],
        ),
      }),
    },
    tables: {
      predictions: predictionsTable(parts),
      confusion: confusionTable(scores, labels),
      classes: classesTable(scores, labels),
      roc: rocTable(actual, shares, labels),
    },
  };
}

function predictionsTable(parts: Parts): Table {
  const each = <Value>(read: (row: Row, at: number, verdicts: Verdicts, split: string) => Value) =>
    Object.entries(parts).flatMap(([split, { rows, verdicts }]) =>
      rows.map((row, at) => read(row, at, verdicts, split)),
    );
  const id = each((row) => row.id);
  return tableOf({
    row: each(({ row }) => row),
    ...(id.some((one) => one !== null) && { id }),
    split: each((_row, _at, _verdicts, split) => split),
    text: each(({ text }) => text),
    actual: each(({ label }) => label),
    predicted: each((_, at, { labels, predicted }) => labels[predicted[at]]),
    confidence: Float64Array.from(each((_, at, verdicts) => confidenceOf(verdicts, at))),
  });
}
