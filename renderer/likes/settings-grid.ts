import type { LikesProblem } from '../../core/ml/likes/problem.ts';
import type { Moments } from '../../core/ml/linear/moments.ts';

export interface MapOrder {
  train: Moments;
  start: Float64Array;
  alphas: number[];
  sigmas: number[];
  maxIterations: number;
}

/** Z-scored features put the largest stable alpha at 2 or below. */
export const ALPHA_POWERS: [number, number] = [-5, 1];
export const MAP_ALPHAS = [1e-4, 3e-4, 0.001, 0.003, 0.01, 0.03, 0.1, 0.2, 0.3, 0.5, 1, 2];

/** Sigma is a gain in cost, so its useful range moves with the size of the cost. */
export function sigmaPowers({ baselineCost }: LikesProblem): [number, number] {
  const size = Math.floor(Math.log10(baselineCost || 1));
  return [Math.min(-4, size - 11), Math.max(0, size + 1)];
}

export function mapSigmas({ baselineCost }: LikesProblem): number[] {
  const size = Math.floor(Math.log10(baselineCost || 1));
  return [0, 1, 2, 3, 4, 5, 6, 8, 10].map((below) => Number(`1e${size - below}`));
}
