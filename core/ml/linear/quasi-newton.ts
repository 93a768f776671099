import { Curvature } from './curvature.ts';
import type { Watcher } from './examples.ts';
import { SUFFICIENT_DECREASE, wolfeSearch } from './line-search.ts';
import { dot } from './moments.ts';

/** Gives the value at `point`, and writes the gradient there. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

export interface SearchSettings {
  maxIter: number;
  tol: number;
  /** Adds Σ l1ⱼ·|xⱼ| to the objective. */
  l1?: Float64Array;
}

/** It has converged when this many iterations together gain no more than `tol`. */
const PATIENCE = 20;

/** L-BFGS, or with an L1 term OWL-QN (Andrew and Gao, 2007). */
export function minimise(
  objective: Objective,
  start: Float64Array,
  { maxIter, tol, l1 }: SearchSettings,
  watcher: Watcher,
): { point: Float64Array; converged: boolean } {
  const [point, gradient, next, nextGradient, direction] = [0, 0, 0, 0, 0].map(() => start.slice());
  const steepest = l1 ? start.slice() : gradient;
  const curvature = new Curvature();
  const values = [objective(point, gradient) + l1Term(point, l1)];
  watcher.loss(0, values[0]);

  const attempt = (step: number) => {
    watcher.progress((values.length - 1) / maxIter);
    for (let at = 0; at < next.length; at++) next[at] = point[at] + step * direction[at];
    if (l1) {
      for (let at = 0; at < next.length; at++)
        if (l1[at] > 0 && next[at] * point[at] < 0) next[at] = 0;
    }
    const value = objective(next, nextGradient) + l1Term(next, l1);
    return { step, value, slope: dot(nextGradient, direction) };
  };
  const backtrack = (value: number, firstStep: number) => {
    for (let step = firstStep; step > firstStep * 1e-12; step /= 2) {
      const trial = attempt(step);
      const promised = dot(steepest, next) - dot(steepest, point);
      if (trial.value < value + SUFFICIENT_DECREASE * Math.min(0, promised)) return trial;
    }
    return null;
  };

  for (;;) {
    const iteration = values.length - 1;
    const value = values[iteration];
    if (l1) pseudoGradient(point, gradient, l1, steepest);
    const norm = Math.sqrt(dot(steepest, steepest));
    const isLevel = iteration >= PATIENCE && values[iteration - PATIENCE] - value <= tol * value;
    if (norm <= tol || isLevel) return { point, converged: true };
    if (iteration >= maxIter) return { point, converged: false };

    curvature.descent(steepest, direction);
    // A coefficient at 0 may leave it only downhill. The others are free until they reach 0.
    l1?.forEach((penalty, at) => {
      if (penalty > 0 && point[at] === 0 && direction[at] * steepest[at] >= 0) direction[at] = 0;
    });
    const origin = { step: 0, value, slope: dot(steepest, direction) };
    const firstStep = curvature.isEmpty ? 1 / norm : 1;
    const found = l1 ? backtrack(value, firstStep) : wolfeSearch(attempt, origin, firstStep);
    if (!found) {
      // Not even the steepest direction leads down, so rounding has the last word.
      if (curvature.isEmpty) return { point, converged: true };
      curvature.forget();
      continue;
    }
    // The curvature that matters is that among the coefficients that are free to move.
    if (l1) {
      for (let at = 0; at < next.length; at++)
        if (next[at] === point[at]) gradient[at] = nextGradient[at];
    }
    curvature.record(point, next, gradient, nextGradient);
    point.set(next);
    gradient.set(nextGradient);
    watcher.loss(values.push(found.value) - 1, found.value);
  }
}

/** Each search starts where the last ended, and they share `maxIter` and one count of iterations. */
export function minimiseInTurn(
  legs: { objective: Objective; tol: number }[],
  start: Float64Array,
  { maxIter, l1 }: Omit<SearchSettings, 'tol'>,
  watcher: Watcher,
) {
  let found = { point: start, converged: false };
  let reported = -1;
  legs.forEach(({ objective, tol }, leg) => {
    const done = Math.max(0, reported);
    const share = Math.ceil((maxIter - done) / Math.min(3, legs.length - leg));
    found = minimise(
      objective,
      found.point,
      { maxIter: share, tol, l1 },
      {
        progress: () => watcher.progress(reported / maxIter),
        loss(iteration, value) {
          if (done + iteration > reported) watcher.loss(++reported, value);
        },
      },
    );
  });
  return found;
}

function l1Term(point: Float64Array, l1: Float64Array | undefined): number {
  let sum = 0;
  if (l1) for (let at = 0; at < l1.length; at++) sum += l1[at] * Math.abs(point[at]);
  return sum;
}

/** The subgradient of least size. */
function pseudoGradient(
  point: Float64Array,
  gradient: Float64Array,
  l1: Float64Array,
  into: Float64Array,
): void {
  for (let at = 0; at < point.length; at++) {
    const slope = gradient[at];
    into[at] =
      point[at] === 0
        ? Math.sign(slope) * Math.max(0, Math.abs(slope) - l1[at])
        : slope + Math.sign(point[at]) * l1[at];
  }
}
