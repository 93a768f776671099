import { factorise, forwardSolve } from '../linear/cholesky.ts';
import type { Triangle } from '../linear/cholesky.ts';
import { dot } from '../linear/moments.ts';

export interface Gaussian {
  weight: number;
  mean: Float64Array;
  /** The covariance is L·Lᵀ; this is L. */
  root: Triangle;
}

/** Keeps collinear features apart even where a variance dwarfs its floor. */
const MARGIN = 1 + 1e-9;

/** Weighted sums about a nearby point, `origin`, which keeps them exact far from zero. */
export class GaussianSums {
  weight = 0;
  private readonly origin: Float64Array;
  private readonly away: Float64Array;
  private readonly first: Float64Array;
  private readonly second: Float64Array;

  constructor(origin: Float64Array) {
    this.origin = origin;
    this.away = new Float64Array(origin.length);
    this.first = new Float64Array(origin.length);
    this.second = new Float64Array(origin.length ** 2);
  }

  add(point: Float64Array, weight: number): void {
    const { origin, away, first, second } = this;
    const width = origin.length;
    this.weight += weight;
    for (let i = 0; i < width; i++) {
      away[i] = point[i] - origin[i];
      const weighted = weight * away[i];
      first[i] += weighted;
      for (let j = 0; j <= i; j++) second[i * width + j] += weighted * away[j];
    }
  }

  /** `floor` is added to each variance, so that alike or collinear rows still have a density. */
  finish(totalWeight: number, floor: Float64Array): Gaussian {
    const width = this.origin.length;
    const shift = this.first.map((sum) => sum / this.weight);
    const covariance = Array.from(shift, (_, i) => {
      const sums = this.second.subarray(i * width, i * width + i + 1);
      const row = sums.map((sum, j) => sum / this.weight - shift[i] * shift[j]);
      row[i] = Math.max(row[i], 0) * MARGIN + floor[i];
      return row;
    });
    const root = factorise(covariance, 0, () => {}).factor;
    const mean = shift.map((value, i) => value + this.origin[i]);
    return { weight: this.weight / totalWeight, mean, root };
  }
}

/** Makes a function that writes each Gaussian's share of a point, and gives its log density. */
export function shareOut(gaussians: Gaussian[]) {
  const width = gaussians[0].mean.length;
  const solved = new Float64Array(width);
  const constants = gaussians.map(({ weight, root }) => {
    let constant = Math.log(weight) - (width / 2) * Math.log(2 * Math.PI);
    for (let i = 0; i < width; i++) constant -= Math.log(root[i][i]);
    return constant;
  });
  return (point: Float64Array, shares: Float64Array): number => {
    let most = -Infinity;
    for (let at = 0; at < gaussians.length; at++) {
      const { mean, root } = gaussians[at];
      for (let i = 0; i < width; i++) solved[i] = point[i] - mean[i];
      const distance = dot(forwardSolve(root, solved), solved);
      shares[at] = distance < Infinity ? constants[at] - distance / 2 : -Number.MAX_VALUE;
      most = Math.max(most, shares[at]);
    }
    let total = 0;
    for (let at = 0; at < gaussians.length; at++) total += shares[at] = Math.exp(shares[at] - most);
    for (let at = 0; at < gaussians.length; at++) shares[at] /= total;
    return most + Math.log(total);
  };
}
