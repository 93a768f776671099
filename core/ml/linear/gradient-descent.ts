import { costAndGradient, dot } from './moments.ts';
import type { Moments } from './moments.ts';

export interface DescentSettings {
  alpha: number;
  sigma: number;
  maxIterations: number;
}

/** Why it ended: a step gained no more than sigma, a step raised the cost, or the steps ran out. */
export type Stop = 'threshold' | 'diverged' | 'limit';

/** The series hold one entry for the start and one for each step. */
export interface Descent {
  stop: Stop;
  iterations: number;
  theta: Float64Array;
  trainCosts: number[];
  /** Empty when there are no test rows. */
  testCosts: number[];
  /** How much each step lowered the training cost; NaN for the start. */
  gains: number[];
}

/** A rise smaller than this share of the first cost is rounding in a gradient that has vanished. */
const ROUNDING = 1e-20;

/**
 * Full-batch gradient descent, θ ← θ − alpha·(Gθ − b). These are the iterates of a descent over
 * the rows, at d² a step and not m·d. `visit` sees each θ, and must copy it to keep it.
 */
export function descend(
  train: Moments,
  test: Moments | null,
  start: Float64Array,
  { alpha, sigma, maxIterations }: DescentSettings,
  visit?: (theta: Float64Array, iteration: number) => void,
): Descent {
  const theta = start.slice();
  const gradient = new Float64Array(theta.length);
  const previous = new Float64Array(theta.length);
  const unused = new Float64Array(theta.length);
  const trainCosts: number[] = [];
  const testCosts: number[] = [];
  const gains = [NaN];
  const measure = (iteration: number) => {
    trainCosts.push(costAndGradient(train, theta, gradient));
    if (test) testCosts.push(costAndGradient(test, theta, unused));
    visit?.(theta, iteration);
  };

  measure(0);
  const tolerance = ROUNDING * (trainCosts[0] + train.squares);
  let stop: Stop = 'limit';
  for (let iteration = 1; iteration <= maxIterations && stop === 'limit'; iteration++) {
    previous.set(gradient);
    for (let i = 0; i < theta.length; i++) theta[i] -= alpha * gradient[i];
    measure(iteration);
    // For a quadratic, J(θ) − J(θ′) = alpha·gᵀ(g + g′)/2, which subtracts no two near-equal costs.
    const gain = (alpha * (dot(previous, previous) + dot(previous, gradient))) / 2;
    gains.push(gain);
    if (gain < -tolerance) stop = 'diverged';
    else if (gain <= sigma) stop = 'threshold';
  }
  return { stop, iterations: gains.length - 1, theta, trainCosts, testCosts, gains };
}
