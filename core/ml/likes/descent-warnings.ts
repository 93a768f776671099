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

function converge({ problem, settings }: LikesFit): Warning['fix'] {
  const { alpha, sigma, maxIterations } = convergingSettings(problem);
  return {
    label: 'Use settings that converge',
    params: { alpha, sigma, maxIterations: Math.max(maxIterations, settings.maxIterations) },
  };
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
      `The descent stopped early: ${cause}. Its cost is ${formatNumber(trainCost, 4)}, ` +
      `where ${formatNumber(optimumCost, 4)} is possible.`,
    fix: converge(fit),
  };
}

function worseThanBaseline(fit: LikesFit): Warning[] {
  const { trainCost, baselineCost, testCost, testBaselineCost } = fit.metrics;
  if (fit.problem.data.targetIsConstant) return [];
  const worse = [
    { rows: 'held-out', cost: testCost ?? 0, baseline: testBaselineCost ?? 0 },
    { rows: 'training', cost: trainCost, baseline: baselineCost },
  ].find(({ cost, baseline }) => cost - baseline > 1e-6 * Math.max(baseline, baselineCost));
  if (!worse) return [];
  const message =
    `The model is worse than always guessing the mean: its cost on ${worse.rows} posts is ` +
    `${formatNumber(worse.cost, 4)}, against ${formatNumber(worse.baseline, 4)}.`;
  return [
    reachedOptimum(fit)
      ? { code: 'worse-than-baseline', message: `${message} What it learned does not carry over.` }
      : { code: 'worse-than-baseline', message, fix: converge(fit) },
  ];
}
