import { spreadOf, targetSpread } from './examples.ts';
import type { Examples, LinearMap, Watcher } from './examples.ts';
import type { Family, Link } from './families.ts';
import { marginsOf } from './margins.ts';
import { solveNormalEquations } from './normal-equations.ts';
import type { NormalFit } from './normal-equations.ts';
import type { PenalisedSettings } from './penalised.ts';

const MOST_HALVINGS = 30;
/** Standard errors cost the cube of the number of coefficients. */
const MOST_ERRORS = 1001;

/** The mean deviance, which is not finite if a mean is impossible, and Pearson's χ². */
function misfit(examples: Examples, map: LinearMap, family: Family, link: Link) {
  const { targets, weights } = examples;
  const etas = marginsOf(examples.features, map);
  let [deviance, pearson, total] = [0, 0, 0];
  for (let row = 0; row < etas.length; row++) {
    if (weights[row] === 0) continue;
    const predicted = link.mean(etas[row]);
    const mean = family.allows(predicted) ? family.clamp(predicted) : NaN;
    deviance += weights[row] * family.deviance(targets[row], mean);
    pearson += (weights[row] * (targets[row] - mean) ** 2) / family.variance(mean);
    total += weights[row];
  }
  return { etas, deviance: deviance / total, pearson };
}

/**
 * Iteratively reweighted least squares. A step to impossible means, or without a penalty to a worse
 * fit, is halved. As in Spark, the penalty is on the plain coefficients, against the working
 * weights' total. Gives `null` if it finds no coefficients under which every mean is possible.
 */
export function fitReweighted(
  examples: Examples,
  family: Family,
  link: Link,
  settings: Pick<PenalisedSettings, 'regParam' | 'fitIntercept' | 'maxIter' | 'tol'>,
  watcher: Watcher,
): NormalFit | null {
  const { features, targets, weights } = examples;
  const plain = { ...settings, elasticNetParam: 0, standardization: false, scalesTarget: false };
  const working = { features, targets: targets.slice(), weights: weights.slice() };
  let iteration = 0;
  const inner = {
    ...watcher,
    progress: () => watcher.progress(iteration / (settings.maxIter + 1)),
  };
  const solve = () =>
    solveNormalEquations(working, spreadOf(features, working.weights), plain, inner);

  const overall = link.guess(family.clamp(targetSpread(examples).mean));
  working.targets = targets.map((target, row) => {
    const eta = link.guess(family.start(target, weights[row]));
    return Number.isFinite(eta) ? eta : overall;
  });
  let fit = solve();
  let state = misfit(examples, fit, family, link);
  if (!Number.isFinite(state.deviance) && settings.fitIntercept) {
    fit.coefficients.fill(0);
    fit.intercepts.fill(overall);
    state = misfit(examples, fit, family, link);
  }
  if (!Number.isFinite(state.deviance)) return null;
  watcher.loss(0, state.deviance);

  while (iteration++ < settings.maxIter) {
    state.etas.forEach((eta, row) => {
      if (weights[row] === 0) return;
      const predicted = link.mean(eta);
      const mean = family.clamp(predicted);
      // Where the variance is held above 0 the slope must be too, or the row would lose its pull.
      const slope =
        mean === predicted ? link.slope(eta) : Math.max(link.slope(eta), family.variance(mean));
      working.targets[row] = eta + (targets[row] - mean) / slope;
      working.weights[row] = (weights[row] * slope * slope) / family.variance(mean);
    });
    const next = solve();
    const isSettled = largestChange(fit, next) <= settings.tol;
    const limit =
      settings.regParam === 0 && !isSettled ? state.deviance * (1 + 1e-9) : Number.MAX_VALUE;
    state = misfit(examples, next, family, link);
    for (let halvings = 0; !(state.deviance <= limit); halvings++) {
      if (halvings === MOST_HALVINGS) return { ...fit, converged: false };
      watcher.progress(iteration / (settings.maxIter + 1));
      next.coefficients = midway(next.coefficients, fit.coefficients);
      next.intercepts = midway(next.intercepts, fit.intercepts);
      state = misfit(examples, next, family, link);
    }
    watcher.loss(iteration, state.deviance);
    fit = next;
    if (isSettled) return fit;
  }
  return { ...fit, converged: false };
}

function midway(one: Float64Array, other: Float64Array): Float64Array {
  return one.map((value, at) => (value + other[at]) / 2);
}

function largestChange(before: LinearMap, after: LinearMap): number {
  return before.coefficients.reduce(
    (most, value, at) => Math.max(most, Math.abs(value - after.coefficients[at])),
    Math.abs(before.intercepts[0] - after.intercepts[0]),
  );
}

/** The intercept's first. Only an unpenalised fit of full rank, with rows to spare, has them. */
export function standardErrors(
  examples: Examples,
  fit: NormalFit,
  family: Family,
  link: Link,
): Float64Array | undefined {
  const freedom = examples.weights.filter((weight) => weight > 0).length - fit.rank;
  if (!fit.variances || freedom < 1 || fit.rank > MOST_ERRORS) return undefined;
  const dispersion = family.isDispersed ? misfit(examples, fit, family, link).pearson / freedom : 1;
  return fit.variances().map((variance) => Math.sqrt(variance * dispersion));
}
