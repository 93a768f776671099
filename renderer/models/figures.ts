import type { Metrics } from '../../core/contract/result.ts';
import { formatCount, formatNumber, formatPercent } from '../../core/contract/words.ts';

type Format = (value: number) => string;

const percent: Format = (share) => `${(100 * share).toFixed(1)}%`;

const METRICS = {
  accuracy: ['Accuracy', percent, 'The share of rows that get the right label.'],
  baselineAccuracy: [
    'Baseline',
    percent,
    'The accuracy of always giving the commonest label of the training rows.',
  ],
  macroRecall: [
    'Macro recall',
    formatNumber,
    'The share of each class that is found, averaged over the classes.',
  ],
  macroF1: [
    'Macro F1',
    formatNumber,
    'The balance of precision and recall in each class, averaged over the classes.',
  ],
  auc: [
    'Area under ROC',
    formatNumber,
    'The chance that a positive row scores above a negative one. Guessing gives 0.5.',
  ],
  r2: ['R²', formatNumber, 'The share of the variation that the model explains.'],
  rmse: ['RMSE', formatNumber, 'The root of the mean squared error, in the units of the target.'],
  baselineRmse: [
    'Baseline RMSE',
    formatNumber,
    'The same error for always guessing the mean of the training rows.',
  ],
  mae: ['MAE', formatNumber, 'The mean size of an error.'],
  silhouette: [
    'Silhouette',
    formatNumber,
    'From −1 to 1: how much nearer rows are to their own cluster than to the next.',
  ],
  coherence: [
    'Coherence',
    formatNumber,
    'From −1 to 1: how often a topic’s top words share a text (NPMI).',
  ],
  perplexity: [
    'Perplexity',
    formatNumber,
    'Among how many words the model hesitates, in texts it has not seen. Lower is better.',
  ],
  baselinePerplexity: [
    'With one topic',
    formatNumber,
    'The perplexity of a model that knows only how common each word is.',
  ],
  documents: ['Distinct texts', formatCount, 'Copies of a text count once.'],
  rows: ['Rows', formatCount, 'The rows that were used.'],
  trainRows: ['Trained on', formatCount, 'The rows that the model learnt from.'],
  validationRows: ['Validated on', formatCount, 'The rows that the settings were chosen on.'],
  testRows: ['Tested on', formatCount, 'The rows that were held out of training.'],
} satisfies Record<string, [label: string, format: Format, help: string]>;

export type MetricName = keyof typeof METRICS;

export function metricOf(metrics: Metrics, name: MetricName): number | null {
  return Object.hasOwn(metrics, name) ? metrics[name] : null;
}

/** Those of the named metrics that the result has. */
export function figuresOf(metrics: Metrics, ...names: MetricName[]) {
  return names.flatMap((name) => {
    const [label, format, help] = METRICS[name];
    const value = metricOf(metrics, name);
    return value === null ? [] : [{ label, help, value: format(value) }];
  });
}

export function testedOn(metrics: Metrics, rows: string): string {
  return metricOf(metrics, 'testRows') ? `${rows} it has not seen` : `the ${rows} it trained on`;
}

export function againstBaseline(metrics: Metrics): string {
  const baseline = metricOf(metrics, 'baselineAccuracy');
  return baseline === null
    ? ''
    : `Always giving the commonest label gets ${formatPercent(baseline)}.`;
}
