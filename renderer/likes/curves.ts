import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { descend } from '../../core/ml/linear/gradient-descent.ts';
import type { Descent } from '../../core/ml/linear/gradient-descent.ts';

export interface CostPoint {
  step: number;
  train: number;
  test: number;
}

const GROWTH = 1.04;

/** Every early step and then ever fewer, which is all that a logarithmic axis can show. */
export function shownSteps(last: number): number[] {
  const steps: number[] = [];
  for (let step = 0; step < last; step = Math.max(step + 1, Math.floor(step * GROWTH))) {
    steps.push(step);
  }
  return [...steps, last];
}

export function costAt({ trainCosts, testCosts }: Descent, step: number): CostPoint {
  return { step, train: trainCosts[step], test: testCosts.at(step) ?? NaN };
}

export function curveOf(descent: Descent): CostPoint[] {
  return shownSteps(descent.iterations).map((step) => costAt(descent, step));
}

/** Where a diverged descent would have gone next, until its cost passes `ceiling`. */
export function runaway({ problem, descent, settings }: LikesFit, ceiling: number): CostPoint[] {
  if (descent.stop !== 'diverged') return [];
  const points = [costAt(descent, descent.iterations)];
  let { theta } = descent;
  while (points.length < 400 && points[points.length - 1].train < ceiling) {
    const next = descend(problem.train, null, theta, { ...settings, maxIterations: 1 });
    theta = next.theta;
    points.push({ ...costAt(next, 1), step: descent.iterations + points.length });
  }
  return points;
}

/** The coefficients after so many steps. Working them out again is cheaper than keeping them all. */
export function thetaAt({ problem, start, settings, descent }: LikesFit, step: number) {
  if (step >= descent.iterations) return descent.theta;
  return descend(problem.train, null, start, { ...settings, maxIterations: step }).theta;
}

export function pathOf({ problem, start, settings, descent }: LikesFit) {
  const wanted = new Set(shownSteps(descent.iterations));
  const path: { step: number; theta: Float64Array }[] = [];
  descend(problem.train, null, start, settings, (theta, step) => {
    if (wanted.has(step)) path.push({ step, theta: theta.slice() });
  });
  return path;
}
