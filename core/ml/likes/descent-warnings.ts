import type { Warning } from '../../contract/result.ts';
import { countOf, formatNumber } from '../../contract/words.ts';
import type { LikesFit } from './fit.ts';
import { convergingSettings, optimumTolerance } from './problem.ts';

export function reachedOptimum({ problem, descent, metrics }: LikesFit): boolean {
  const gap = metrics.trainCost - metrics.optimumCost;
  return descent.stop !== 'diverged' && gap <= optimumTolerance(problem);
}

/** What went wrong with the descent, or with the model it ended on. */
export function descentWarnings(fit: LikesFit): Warning[] {
  if (fit.descent.stop === 'diverged') return [diverged(fit)];
  return [...(reachedOptimum(fit) ? [] : [stoppedEarly(fit)]), ...worseThanBaseline(fit)];
}

/** Nothing if those settings are already in use, as when the features are all but collinear. */
function converge({ problem, settings }: LikesFit): Warning['fix'] {
  const { alpha, sigma, maxIterations } = convergingSettings(problem);
  const inUse =
    settings.alpha === alpha && settings.sigma <= sigma && settings.maxIterations >= maxIterations;
  if (inUse) return undefined;
  return {
    label: 'Use settings that converge',
    params: { alpha, sigma, maxIterations: Math.max(maxIterations, settings.maxIterations) },
  };
}

/** Two different numbers, with as many digits as it takes to tell them apart. */
function contrast(first: number, second: number): [string, string] {
  const rounded = (value: number, digits: number) => Number(value.toPrecision(digits));
  let digits = 4;
  while (digits < 17 && rounded(first, digits) === rounded(second, digits)) digits++;
  const [a, b] = [formatNumber(first, digits), formatNumber(second, digits)];
  return a === b ? [String(rounded(first, digits)), String(rounded(second, digits))] : [a, b];
}

function diverged(fit: LikesFit): Warning {
  const { iterations, alphaLimit } = fit.metrics;
  return {
    code: 'diverged',
    message:
      `The descent diverged: step ${iterations} raised the cost. Alpha is ` +
      `${formatNumber(fit.settings.alpha)}, and must be below ${formatNumber(alphaLimit)}.`,
    fix: converge(fit),
  };
}

function stoppedEarly(fit: LikesFit): Warning {
  const { iterations, trainCost, optimumCost, alphaLimit } = fit.metrics;
  const [reached, possible] = contrast(trainCost, optimumCost);
  const steps = countOf(iterations, 'step');
  const cause =
    fit.descent.stop === 'limit'
      ? `it used up its ${steps}`
      : fit.settings.alpha >= alphaLimit
        ? `after ${steps} it stalled, since alpha is too large to settle`
        : `after ${steps}, a step gained no more than sigma`;
  return {
    code: 'stopped-early',
    message:
      `The descent stopped early: ${cause}. Its cost is ${reached}, ` +
      `where ${possible} is possible.`,
    fix: converge(fit),
  };
}

function worseThanBaseline(fit: LikesFit): Warning[] {
  const { trainCost, baselineCost, testCost, testBaselineCost, testOptimumCost } = fit.metrics;
  if (fit.problem.data.targetIsConstant) return [];
  const exceeds = (cost: number, baseline: number) =>
    cost - baseline > 1e-6 * Math.max(baseline, baselineCost);
  const worse = [
    { rows: 'held-out', cost: testCost ?? 0, baseline: testBaselineCost ?? 0 },
    { rows: 'training', cost: trainCost, baseline: baselineCost },
  ].find(({ cost, baseline }) => exceeds(cost, baseline));
  if (!worse) return [];

  const code = 'worse-than-baseline';
  const [cost, baseline] = contrast(worse.cost, worse.baseline);
  const message =
    `The model is worse than always guessing the mean: its cost on ${worse.rows} posts is ` +
    `${cost}, against ${baseline}.`;
  if (reachedOptimum(fit)) {
    return [{ code, message: `${message} What it learned does not carry over.` }];
  }
  if (exceeds(testOptimumCost ?? 0, testBaselineCost ?? 0)) {
    return [{ code, message: `${message} Even its optimum loses to the mean on held-out posts.` }];
  }
  return [{ code, message, fix: converge(fit) }];
}
