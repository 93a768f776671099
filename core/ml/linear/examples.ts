import type { Matrix } from '../pipeline/frame.ts';

/** Training rows. One of weight 0 is ignored, whatever it holds. */
export interface Examples {
  features: Matrix;
  targets: Float64Array;
  weights: Float64Array;
}

/** Output k is `intercepts[k]` plus a row times `coefficients[k·width … (k + 1)·width]`. */
export interface LinearMap {
  coefficients: Float64Array;
  intercepts: Float64Array;
}

/** Told of each iteration's objective, and called often between them. Either may throw. */
export interface Watcher {
  progress(fraction: number): void;
  loss(iteration: number, value: number): void;
}

export interface Spread {
  total: number;
  mean: Float64Array;
  /** Dividing by the total weight. It is exactly 0 for a constant column. */
  variance: Float64Array;
  /** What turns a variance into a sample variance: n / (n − 1) for equal weights. */
  correction: number;
}

/** The weighted mean and variance of each column, in two passes. */
export function spreadOf(matrix: Matrix, weights: Float64Array): Spread {
  const { width, offsets, indices, values } = matrix;
  const [mean, variance, seen, first] = [0, 0, 0, 0].map(() => new Float64Array(width));
  const [stored, varies] = [new Uint32Array(width), new Uint8Array(width)];
  let [rows, total, squares] = [0, 0, 0];
  for (let row = 0; row < weights.length; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    rows++;
    total += weight;
    squares += weight * weight;
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const column = indices[at];
      if (stored[column]++ === 0) first[column] = values[at];
      else if (values[at] !== first[column]) varies[column] = 1;
      mean[column] += weight * values[at];
    }
  }
  for (let column = 0; column < width; column++) {
    if (stored[column] < rows && first[column] !== 0) varies[column] = 1;
    mean[column] = varies[column] ? mean[column] / total : first[column];
  }
  for (let row = 0; row < weights.length; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const column = indices[at];
      const distance = values[at] - mean[column];
      variance[column] += weight * distance * distance;
      seen[column] += weight;
    }
  }
  for (let column = 0; column < width; column++) {
    if (varies[column]) variance[column] += (total - seen[column]) * mean[column] ** 2;
    variance[column] /= total;
  }
  const freedom = total - squares / total;
  return { total, mean, variance, correction: freedom > 0 ? total / freedom : 1 };
}

/** The weighted mean of the targets, and their deviation, dividing by the total weight. */
export function targetSpread({ targets, weights }: Examples) {
  const offsets = new Uint32Array(targets.length + 1);
  for (let row = 0; row < offsets.length; row++) offsets[row] = row;
  const indices = new Uint32Array(targets.length);
  const { mean, variance } = spreadOf({ width: 1, offsets, indices, values: targets }, weights);
  return { mean: mean[0], deviation: Math.sqrt(variance[0]) };
}

/** The columns that vary. As in Spark, the others get the coefficient 0. */
export function varyingColumns({ variance }: Spread): Uint32Array {
  return new Uint32Array(variance.length).map((_, at) => at).filter((at) => variance[at] > 0);
}

/** The total weight of each class. */
export function classTotals({ targets, weights }: Examples, classes: number): Float64Array {
  const totals = new Float64Array(classes);
  for (let row = 0; row < targets.length; row++) {
    if (weights[row] > 0) totals[targets[row]] += weights[row];
  }
  return totals;
}
