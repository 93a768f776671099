import { coordinationSpec } from '../analyses/coordination.ts';
import { likesSpec } from '../analyses/likes.ts';
import { networkSpec } from '../analyses/network.ts';
import { overviewSpec } from '../analyses/overview.ts';
import { patternsSpec } from '../analyses/patterns.ts';
import { pipelineSpec } from '../analyses/pipeline.ts';
import { recommendSpec } from '../analyses/recommend.ts';
import { scoreSpec } from '../analyses/score.ts';
import { sentimentSpec } from '../analyses/sentiment.ts';
import { similarSpec } from '../analyses/similar.ts';
import { topicsSpec } from '../analyses/topics.ts';
import type { AnalysisSpec } from '../analysis.ts';
import type { Parameter } from '../parameters.ts';
import type { Metrics } from '../result.ts';
import { formatCount, formatNumber } from '../words.ts';

const OF_MODELS = ['accuracy', 'baselineAccuracy', 'r2', 'rmse', 'silhouette', 'rows'];

/** Each analysis, with the metrics that say most about a run of it. */
const KNOWN: [spec: AnalysisSpec, leading: string[]][] = [
  [overviewSpec, ['posts', 'accounts']],
  [likesSpec, ['r2', 'rows', 'rmse', 'iterations']],
  [networkSpec, ['nodes', 'communities', 'modularity', 'edges']],
  [sentimentSpec, ['accuracy', 'scored', 'baselineAccuracy', 'macroF1']],
  [topicsSpec, ['topics', 'coherence', 'perplexity', 'documents']],
  [similarSpec, ['users', 'sharedPosts']],
  [recommendSpec, ['hitRate', 'baselineHitRate']],
  [patternsSpec, ['rules', 'itemsets', 'baskets']],
  [coordinationSpec, ['pairs', 'groups', 'shuffledPairs']],
  [pipelineSpec, OF_MODELS],
  [scoreSpec, OF_MODELS],
];

const METRIC_WORDS = new Map([
  ['r2', 'R²'],
  ['f1', 'F1'],
  ['rmse', 'RMSE'],
  ['mae', 'MAE'],
  ['auc', 'AUC'],
  ['pr', 'PR'],
]);

/** A workspace may hold runs of an analysis that this version lacks. */
function known(analysis: string) {
  return KNOWN.find(([spec]) => spec.name === analysis);
}

export function parametersOf(analysis: string): Partial<Record<string, Parameter>> {
  return known(analysis)?.[0].parameters ?? {};
}

export function parameterLabel(analysis: string, name: string): string {
  return parametersOf(analysis)[name]?.label ?? name;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "baselineRmse" reads "baseline RMSE". */
export function metricWords(name: string): string {
  const words = name.split(/(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  return words.map((word) => METRIC_WORDS.get(word) ?? word).join(' ');
}

export function metricText(value: number | null, digits = 3): string {
  if (value === null) return 'none';
  if (Number.isSafeInteger(value)) return formatCount(value);
  return digits > 4 ? String(Number(value.toPrecision(digits))) : formatNumber(value, digits);
}

/** Two values, with as many figures as it takes to tell them apart. */
export function metricPair(before: number | null, after: number | null): [string, string] {
  let digits = 3;
  const looksSame = () => metricText(before, digits) === metricText(after, digits);
  while (before !== after && digits < 17 && looksSame()) digits++;
  return [metricText(before, digits), metricText(after, digits)];
}

/** The names of these metrics, the most telling first. */
export function rankMetrics(analysis: string, names: string[]): string[] {
  const leading = known(analysis)?.[1].filter((name) => names.includes(name)) ?? [];
  return [...new Set([...leading, ...names])];
}

/** The same, less those with no value, and the sizes of a split that had no rows. */
export function tellingMetrics(analysis: string, metrics: Metrics): string[] {
  const idle = metrics.rows === 0 ? ['rows', 'trainRows', 'testRows'] : [];
  const names = Object.keys(metrics).filter((name) => metrics[name] !== null);
  return rankMetrics(analysis, names).filter((name) => !idle.includes(name));
}

/** Such as "R² 0.34 · rows 1,200". */
export function keyMetrics(analysis: string, metrics: Metrics, count = 2): string {
  return tellingMetrics(analysis, metrics)
    .slice(0, count)
    .map((name) => `${metricWords(name)} ${metricText(metrics[name])}`)
    .join(' · ');
}

export function durationText(seconds: number): string {
  if (seconds < 0.9995) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 120) return `${formatNumber(seconds, seconds < 100 ? 2 : 3)} s`;
  return `${formatCount(seconds / 60)} min`;
}
