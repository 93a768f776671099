import { countOf } from '../../../contract/words.ts';
import type { Chart } from '../charts/figure.ts';
import { heatMap } from '../charts/heat-map.ts';
import { lines } from '../charts/lines.ts';
import type { Point } from '../charts/lines.ts';
import type { ReportedRun } from '../reported-run.ts';
import { count, percent, rounded, sourceWords, triples } from './write-up.ts';
import type { Sentences } from './write-up.ts';

/** Which rows a model's scores are of. */
export function judgedRows(result: ReportedRun, noun = 'row'): string {
  const held = result.metric('testRows');
  if (result.run.analysis === 'score') return `these ${noun}s`;
  return held ? countOf(held, `held-out ${noun}`) : `its own training ${noun}s`;
}

export function scoreSentences(result: ReportedRun, noun = 'row'): Sentences {
  const rows = judgedRows(result, noun);
  const versus = (name: string, guess: string, format: typeof percent) =>
    result.metric(name) === null ? '' : `, against ${format(result.metric(name))} for ${guess}`;
  const [accuracy, rmse, silhouette] = ['accuracy', 'rmse', 'silhouette'].map((name) =>
    result.metric(name),
  );
  return [
    accuracy !== null &&
      `On ${rows} the accuracy is ${percent(accuracy)}` +
        `${versus('baselineAccuracy', 'always giving the commonest label', percent)}.`,
    rmse !== null &&
      `On ${rows} the root mean squared error is ${rounded(rmse)}` +
        `${versus('baselineRmse', 'always guessing the mean', rounded)}.`,
    silhouette !== null && `The clusters have a silhouette of ${rounded(silhouette)}.`,
  ];
}

export function splitSentence(
  result: ReportedRun,
  { testShare, testSource = null }: { testShare: number; testSource?: string | null },
): string {
  const [train, test] = ['trainRows', 'testRows'].map((name) => count(result.metric(name)));
  const trained = `The training set had ${train} rows`;
  if (testSource !== null)
    return `${trained}, and the test set ${test} from ${sourceWords(testSource)}.`;
  if (!result.metric('testRows')) return `${trained}, and none was held out for testing.`;
  return `${trained}, and ${test} were held out for testing by a random split with a test share of ${testShare}.`;
}

export function lossChart(result: ReportedRun): Chart {
  const points = triples(result.rows('loss'), 'series', 'iteration', 'loss');
  return lines('Loss while fitting', points, { x: 'Iteration', y: 'Loss' });
}

export function fitChart(result: ReportedRun, scale = 'Value'): Chart {
  const isTested = Boolean(result.metric('testRows'));
  const rows = result.rows('predictions', { only: isTested ? { split: 'test' } : {}, most: 1000 });
  const which = `${rows.length === 1000 ? 'the first 1,000 ' : ''}${isTested ? 'held-out ' : ''}rows`;
  const points = rows.map((row): Point => ['Rows', row.actual, row.predicted]);
  const look = { x: `${scale}, actual`, y: `${scale}, predicted`, isScatter: true };
  return lines(`Predicted against actual, on ${which}`, points, look);
}

export function classCharts(result: ReportedRun): Chart[] {
  const squares = triples(result.rows('confusion'), 'actual', 'predicted', 'count');
  const curves = triples(result.rows('roc'), 'label', 'false_positive_rate', 'true_positive_rate');
  return [
    heatMap('Actual labels (rows) against predicted (columns)', squares),
    lines('ROC curves', curves, { x: 'False positive rate', y: 'True positive rate' }),
  ];
}
