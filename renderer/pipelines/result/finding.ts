import type { Run } from '../../../core/contract/requests.ts';
import { countOf, formatNumber, formatPercent } from '../../../core/contract/words.ts';
import { againstBaseline, figuresOf, metricOf, testedOn } from '../../models/figures.ts';
import { hasRows } from '../../models/result-rows.ts';

export function findingOf(run: Run) {
  const figures = figuresOf(
    run.metrics,
    'accuracy',
    'baselineAccuracy',
    'macroF1',
    'auc',
    'r2',
    'rmse',
    'baselineRmse',
    'mae',
    'silhouette',
  );
  const counts =
    run.metrics.trainRows && run.metrics.testRows
      ? (['trainRows', 'testRows'] as const)
      : (['rows'] as const);
  // The best point of a grid is fitted again, on the validation rows too.
  const refitted = hasRows(run, 'trials') ? (metricOf(run.metrics, 'validationRows') ?? 0) : 0;
  const metrics = {
    ...run.metrics,
    trainRows: (metricOf(run.metrics, 'trainRows') ?? 0) + refitted,
  };
  const [headline, detail] = sentences(run);
  return { headline, detail, figures: [...figures, ...figuresOf(metrics, ...counts)] };
}

function sentences(run: Run): [string, string] {
  const { metrics, tables } = run;
  const rows = run.analysis === 'score' ? 'these rows' : testedOn(metrics, 'rows');
  const [accuracy, r2, rmse, baseline, silhouette] = (
    ['accuracy', 'r2', 'rmse', 'baselineRmse', 'silhouette'] as const
  ).map((name) => metricOf(metrics, name));
  if (accuracy !== null) {
    return [
      `The model gives the right label to ${formatPercent(accuracy)} of ${rows}.`,
      againstBaseline(metrics),
    ];
  }
  if (rmse !== null) {
    const against =
      baseline === null ? '' : `, where always guessing the mean has ${formatNumber(baseline)}`;
    return [
      `The model explains ${r2 !== null && r2 > 0 ? formatPercent(r2) : 'none'} of the variation in ${rows}.`,
      `Its typical error is ${formatNumber(rmse)}${against}.`,
    ];
  }
  if (hasRows(run, 'clusters')) {
    const apart =
      silhouette === null ? '' : silhouette > 0.5 ? ', which stand apart' : ', which overlap';
    return [
      `The rows fall into ${countOf(tables.clusters, 'cluster')}${apart}.`,
      'Clustering finds groups in any data, so read their profiles before you name them.',
    ];
  }
  const count = countOf(metricOf(metrics, 'rows') ?? 0, 'row');
  if (hasRows(run, 'predictions'))
    return [`The model has scored ${count}.`, 'They have no answers to test it against.'];
  return [
    `The stages have added their columns to ${count}.`,
    'There is no model that predicts, and so nothing to test.',
  ];
}
