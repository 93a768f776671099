import { featureLabel } from '../../core/contract/analyses/likes-features.ts';
import { countOf, formatCount, formatNumber, formatPercent } from '../../core/contract/words.ts';
import type { DataParams } from '../../core/ml/likes/data.ts';
import { reachedOptimum } from '../../core/ml/likes/descent-warnings.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { intervalsOf } from '../../core/ml/likes/tables.ts';

export function scaleName({ target, targetScale }: DataParams): string {
  return { log: `log(1 + ${target})`, zscore: `z-scored ${target}`, raw: target }[targetScale];
}

export function findingOf(fit: LikesFit) {
  return { ...sentences(fit), figures: figures(fit) };
}

function sentences(fit: LikesFit): { headline: string; detail: string } {
  const { metrics, descent, problem } = fit;
  const { params, targetIsConstant } = problem.data;
  if (descent.stop === 'diverged') {
    return {
      headline: 'The descent diverges.',
      detail: `Each step overshoots the optimum. Lower alpha to below ${formatNumber(metrics.alphaLimit)}.`,
    };
  }
  if (targetIsConstant) {
    return {
      headline: 'There is nothing to predict.',
      detail: `Every training post has the same number of ${params.target}.`,
    };
  }
  const posts = problem.test ? 'posts it has not seen' : 'its training posts, with none held out';
  const explains = metrics.r2 !== null && metrics.r2 >= 0.0005;
  const detail = explains
    ? `The model explains ${formatPercent(metrics.r2 ?? 0)} of the variation in ${scaleName(params)} on ${posts}.`
    : `The model explains none of the variation in ${scaleName(params)} on ${posts}.`;
  if (!reachedOptimum(fit))
    return { headline: 'The descent stopped short of the optimum.', detail };
  if (problem.features.length === 0) return { headline: 'Tick a feature to predict from.', detail };
  const strongest = explains ? strongestFeature(fit) : undefined;
  return {
    headline: strongest
      ? `${strongest.label} matters most: higher goes with ${strongest.direction} ${params.target}.`
      : `No feature clearly predicts ${params.target}.`,
    detail,
  };
}

/** The largest scaled coefficient whose interval leaves out zero. */
function strongestFeature({ problem }: LikesFit) {
  const intervals = intervalsOf(problem);
  return problem.features
    .map(({ name }, at) => ({
      name,
      value: problem.solution.optimum[at + 1],
      ...intervals[at + 1],
    }))
    .filter(({ low, high }) => low > 0 || high < 0)
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .map(({ name, value }) => ({
      label: `“${featureLabel(name)}”`,
      direction: value > 0 ? 'more' : 'fewer',
    }))
    .at(0);
}

function figures({ metrics, problem }: LikesFit) {
  const number = (value: number | null, digits = 4) =>
    value === null ? '–' : formatNumber(value, digits);
  const judged = problem.test ? 'held-out' : 'training';
  const scale = scaleName(problem.data.params);
  return [
    [
      'Posts',
      formatCount(metrics.rows),
      `${countOf(metrics.trainRows, 'post')} to train on, and ${formatCount(metrics.testRows)} held out.`,
    ],
    [
      'Steps',
      formatCount(metrics.iterations),
      'How many steps the descent took before it stopped.',
    ],
    ['Train cost', number(metrics.trainCost), `Half the mean squared error in ${scale}.`],
    ['Optimum', number(metrics.optimumCost), 'The lowest train cost that these features allow.'],
    ['Test cost', number(metrics.testCost), 'The same cost, on the posts held out of training.'],
    [
      problem.test ? 'Test baseline' : 'Baseline',
      number(metrics.testBaselineCost ?? metrics.baselineCost),
      `The cost of always guessing the training mean, on the ${judged} posts.`,
    ],
    [
      'R²',
      number(metrics.r2 && Math.round(metrics.r2 * 1000) / 1000, 3),
      `The share of the variation explained, on ${judged} posts.`,
    ],
  ].map(([label, value, help]) => ({ label, value, help }));
}
