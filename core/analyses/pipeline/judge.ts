import type { Metrics, Result, Warning } from '../../contract/result.ts';
import type { Table } from '../../contract/table.ts';
import { countOf, formatNumber, formatPercent } from '../../contract/words.ts';
import { classificationScores, commonestClass } from '../../ml/evaluate/classification.ts';
import { measure } from '../../ml/evaluate/outcome.ts';
import type { Outcome } from '../../ml/evaluate/outcome.ts';
import { meanOf, regressionScores } from '../../ml/evaluate/regression.ts';
import { clusterCost } from '../../ml/evaluate/silhouette.ts';
import { classesTable, confusionTable, rocTable } from '../../ml/evaluate/tables.ts';
import type { Task } from '../../ml/pipeline/task.ts';

export type Verdict = Pick<Result, 'metrics' | 'tables' | 'warnings'>;

/** The scores of `tested`, beside those of the best constant guess for `trained`. */
export function judge(task: Task, tested: Outcome, trained: Outcome): Verdict {
  const metrics = measure(task, tested);
  if (task.kind === 'Regression') return judgeRegression(metrics, tested, trained);
  if (task.kind === 'Classification') return judgeClasses(metrics, tested, trained);
  const together = tested.predicted.map(() => 0);
  const baselineCost = tested.vectors && clusterCost(tested.vectors, together);
  const message = 'The rows all fall in one cluster, so there is no silhouette.';
  const warnings = metrics.silhouette === null ? [{ code: 'one-cluster', message }] : [];
  return { metrics: { ...metrics, baselineCost }, tables: {}, warnings };
}

function judgeRegression(metrics: Metrics, { actual }: Outcome, trained: Outcome): Verdict {
  const mean = meanOf(trained.actual);
  const baselineRmse = regressionScores(
    actual,
    actual.map(() => mean),
  ).rmse;
  const { rmse } = metrics;
  const warnings: Warning[] = [];
  if (trained.actual.every((value) => value === mean)) {
    const message =
      `The target is ${formatNumber(mean)} in every row, ` + `so there is nothing to learn.`;
    warnings.push({ code: 'constant-target', message });
  } else if (rmse !== null && baselineRmse !== null && rmse >= baselineRmse) {
    const figures = `RMSE ${formatNumber(rmse)} against ${formatNumber(baselineRmse)}`;
    const message = `The model does no better than always guessing the mean: ${figures}.`;
    warnings.push({ code: 'worse-than-baseline', message });
  }
  return { metrics: { ...metrics, baselineRmse }, tables: {}, warnings };
}

function judgeClasses(metrics: Metrics, tested: Outcome, trained: Outcome): Verdict {
  const { actual, predicted, labels, vectors } = tested;
  const scores = classificationScores(actual, predicted, labels.length);
  const guess = trained.labels[commonestClass(trained.actual, trained.labels.length)];
  const right = scores.perClass.find((_, label) => labels[label] === guess)?.rows ?? 0;
  const baselineAccuracy = actual.length > 0 ? right / actual.length : null;
  const warnings: Warning[] = [];
  if (
    scores.accuracy !== null &&
    baselineAccuracy !== null &&
    scores.accuracy <= baselineAccuracy
  ) {
    const figures = [scores.accuracy, baselineAccuracy].map(formatPercent).join(' right against ');
    const message = `The model does no better than always guessing "${guess}": ${figures}.`;
    warnings.push({ code: 'worse-than-baseline', message });
  }
  const unseen = actual.filter((label) => label >= tested.known).length;
  if (unseen > 0) {
    const message =
      `The model never saw the label of ${countOf(unseen, 'row')}, such as ` +
      `"${labels[tested.known]}". Each counts as a mistake.`;
    warnings.push({ code: 'unseen-labels', message });
  }
  const tables: Record<string, Table> = {
    confusion: confusionTable(scores, labels),
    classes: classesTable(scores, labels),
    ...(vectors && { roc: rocTable(actual, vectors, labels) }),
  };
  return { metrics: { ...metrics, baselineAccuracy }, tables, warnings };
}
