import type { Metrics } from '../../contract/result.ts';
import { columnOf, takeRows } from '../pipeline/columns.ts';
import type { Frame, Matrix } from '../pipeline/frame.ts';
import { onlyColumns } from '../pipeline/plan.ts';
import { judgedColumns } from '../pipeline/task.ts';
import type { Task } from '../pipeline/task.ts';
import { classificationScores } from './classification.ts';
import { areaUnderPr, areaUnderRoc, rocCurve, scoresOfClass } from './curves.ts';
import { regressionScores } from './regression.ts';
import { clusterCost, silhouette } from './silhouette.ts';

/** The confusion matrix grows with the square of the labels. */
const MOST_UNSEEN = 300;
const OTHER_UNSEEN = '(other unseen labels)';

/** The right answers of a frame's rows, in the terms of its predictions. */
export interface Answers {
  /** NaN where there is none. */
  actual: Float64Array;
  /** The classes that the model knows, and after them any that only these rows have. */
  labels: string[];
  known: number;
}

/** The rows that can be judged. */
export interface Outcome extends Answers {
  predicted: Float64Array;
  /** A classifier's scores, or the points that were clustered. */
  vectors: Matrix | null;
}

export function answersOf(task: Task, frame: Frame): Answers {
  const none = new Float64Array(frame.rows.length).fill(NaN);
  const name = task.answer !== null && frame.columns.has(task.answer) ? task.answer : null;
  if (task.kind !== 'Classification') {
    return { actual: name ? columnOf(frame, name, 'number').values : none, labels: [], known: 0 };
  }
  const prediction = columnOf(frame, task.prediction, 'number');
  const width = task.scores === null ? 0 : columnOf(frame, task.scores, 'vector').width;
  const known = prediction.values.reduce((most, value) => Math.max(most, value + 1), width);
  const labels = Array.from({ length: known }, (_, at) => prediction.labels?.at(at) ?? String(at));
  if (!name) return { actual: none, labels, known };

  const answer = columnOf(frame, name, 'number', 'text');
  const classes = new Map(labels.map((label, at) => [label, at]));
  const classOf = (label: string): number => {
    const found = classes.get(label);
    if (found !== undefined || task.skipsUnseen) return found ?? NaN;
    if (labels.length >= known + MOST_UNSEEN && label !== OTHER_UNSEEN)
      return classOf(OTHER_UNSEEN);
    classes.set(label, labels.length);
    return labels.push(label) - 1;
  };
  const actual = none.map((_, row) => {
    const value = answer.values[row];
    if (value === null || Number.isNaN(value)) return NaN;
    const written = answer.kind === 'number' ? answer.labels?.at(Number(value)) : undefined;
    return classOf(written ?? String(value));
  });
  return { actual, labels, known };
}

/** Of the frame's rows at `places`, those that have an answer and a prediction. */
export function outcomeOf(task: Task, frame: Frame, places?: Uint32Array): Outcome {
  const judged = onlyColumns(frame, new Set(judgedColumns(task)));
  const chosen = places ? takeRows(judged, places) : judged;
  const answers = answersOf(task, chosen);
  const { values } = columnOf(chosen, task.prediction, 'number');
  const usable = Uint32Array.from(values.keys()).filter(
    (row) => !Number.isNaN(values[row] + (task.kind === 'Clustering' ? 0 : answers.actual[row])),
  );
  const rows = usable.length === values.length ? chosen : takeRows(chosen, usable);
  const vectors = task.kind === 'Clustering' ? task.features : task.scores;
  return {
    ...answers,
    actual: Float64Array.from(usable, (row) => answers.actual[row]),
    predicted: columnOf(rows, task.prediction, 'number').values,
    vectors: vectors === null ? null : columnOf(rows, vectors, 'vector'),
  };
}

export function measure({ kind }: Task, { actual, predicted, labels, vectors }: Outcome): Metrics {
  if (kind === 'Regression') return { ...regressionScores(actual, predicted) };
  if (kind === 'Clustering') {
    if (!vectors || predicted.length === 0) return { silhouette: null, cost: null };
    return { silhouette: silhouette(vectors, predicted), cost: clusterCost(vectors, predicted) };
  }
  const scores = classificationScores(actual, predicted, labels.length);
  const { accuracy, precision, recall, f1, macroRecall, macroF1 } = scores;
  const curve = vectors?.width === 2 ? rocCurve(actual, scoresOfClass(vectors, 1), 1) : null;
  const areas = { auc: curve && areaUnderRoc(curve), areaUnderPR: curve && areaUnderPr(curve) };
  return { accuracy, precision, recall, f1, macroRecall, macroF1, ...areas };
}
