import { factorise, forwardSolve, multiplySymmetric, solve } from './cholesky.ts';
import type { Triangle } from './cholesky.ts';
import { crossProducts } from './cross-products.ts';
import { targetSpread } from './examples.ts';
import type { Examples, LinearMap, Spread, Watcher } from './examples.ts';
import { dot } from './moments.ts';
import type { PenalisedSettings } from './penalised.ts';
import { minimise } from './quasi-newton.ts';

/** Spark's limit. The matrix and its factor then take 134 MB. */
export const MOST_NORMAL_FEATURES = 4096;
const STEADYING_RIDGE = 1e-8;

export interface NormalFit extends LinearMap {
  converged: boolean;
  /** The features that others can stand in for. */
  collinear: number[];
  /** How many coefficients were fitted, with the intercept. */
  rank: number;
  /** The diagonal of (XᵀWX)⁻¹, the intercept first. Absent if penalised or collinear. */
  variances?: () => Float64Array;
}

/** What Spark divides the target by: its deviation, or if it is constant its size. */
export function targetScale({ mean, deviation }: { mean: number; deviation: number }): number {
  return deviation || Math.abs(mean) || 1;
}

/**
 * Weighted least squares, minimising RSS/2W + λα·Σσⱼ|βⱼ| + λ(1 − α)/2σy·Σ(σⱼβⱼ)². Every σⱼ there is
 * 1 without `standardization`, and σy is 1 without `scalesTarget`.
 */
export function solveNormalEquations(
  examples: Examples,
  spread: Spread,
  settings: PenalisedSettings & { scalesTarget: boolean },
  watcher: Watcher,
): NormalFit {
  const { regParam, elasticNetParam, fitIntercept, standardization } = settings;
  const target = targetSpread(examples);
  const scale = targetScale(target);
  const { columns, gram, cross } = crossProducts(examples, spread, target.mean, (share) =>
    watcher.progress(share / 2),
  );
  const units = Float64Array.from(columns, (j) => spread.variance[j] ** -0.5);
  const means = units.map((unit, place) => unit * spread.mean[columns[place]]);
  const sizes = units.map((unit) => (standardization ? 1 : unit));
  const ridge = (regParam * (1 - elasticNetParam)) / (settings.scalesTarget ? scale : 1);
  const uncentred = fitIntercept ? 0 : 1;
  gram.forEach((line, i) => {
    for (let j = 0; j <= i; j++)
      line[j] = line[j] * units[i] * units[j] + uncentred * means[i] * means[j];
    line[i] += ridge * sizes[i] ** 2;
    cross[i] = (cross[i] * units[i] + uncentred * means[i] * target.mean) / scale;
  });

  const inOwnUnits = (solution: Float64Array) => {
    const coefficients = new Float64Array(examples.features.width);
    columns.forEach((j, place) => (coefficients[j] = solution[place] * units[place] * scale));
    const intercept = fitIntercept ? target.mean - scale * dot(solution, means) : 0;
    const rank = columns.length + 1 - uncentred;
    return {
      coefficients,
      intercepts: Float64Array.of(intercept),
      rank,
      collinear: [],
      converged: true,
    };
  };
  if (regParam * elasticNetParam > 0) {
    const squares = (target.deviation ** 2 + uncentred * target.mean ** 2) / scale ** 2;
    const objective = (point: Float64Array, gradient: Float64Array) => {
      multiplySymmetric(gram, point, gradient);
      for (let at = 0; at < cross.length; at++) gradient[at] -= cross[at];
      return (squares + dot(point, gradient) - dot(point, cross)) / 2;
    };
    const l1 = sizes.map((size) => (size * regParam * elasticNetParam) / scale);
    const secondHalf = {
      ...watcher,
      progress: (share: number) => watcher.progress((1 + share) / 2),
    };
    const found = minimise(objective, new Float64Array(l1.length), { ...settings, l1 }, secondHalf);
    return { ...inOwnUnits(found.point), converged: found.converged };
  }

  const pulse = () => watcher.progress(0.5);
  const { factor, dependent } = factorise(gram, 0, pulse);
  if (dependent.length > 0) {
    const collinear = dependent.map((place) => columns[place]);
    return { ...inOwnUnits(shortestSolution(gram, cross, pulse)), collinear };
  }
  const variances = () => {
    const all = new Float64Array(examples.features.width + 1).fill(NaN);
    const quadratic = (b: Float64Array) => dot(forwardSolve(factor, b), b) / spread.total;
    if (fitIntercept) all[0] = 1 / spread.total + quadratic(means.slice());
    columns.forEach((j, place) => {
      all[j + 1] = quadratic(new Float64Array(units.length).fill(units[place], place, place + 1));
    });
    return all;
  };
  return { ...inOwnUnits(solve(factor, cross)), ...(regParam === 0 && { variances }) };
}

/** Iterated Tikhonov regularisation tends to the shortest of a singular system's solutions. */
function shortestSolution(gram: Triangle, cross: Float64Array, pulse: () => void): Float64Array {
  const { factor } = factorise(gram, STEADYING_RIDGE, pulse);
  let solution: Float64Array = new Float64Array(cross.length);
  for (let round = 0; round < 4; round++) {
    const pulled = solution.map((value, at) => cross[at] + STEADYING_RIDGE * value);
    solution = solve(factor, pulled);
  }
  return solution;
}
