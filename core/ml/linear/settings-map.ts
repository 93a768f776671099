import { descend } from './gradient-descent.ts';
import type { Stop } from './gradient-descent.ts';
import type { Moments } from './moments.ts';

export interface Outcome {
  alpha: number;
  sigma: number;
  stop: Stop;
  iterations: number;
  cost: number;
}

/** Where the descent ends for each sigma. Sigma only decides when to stop, so one run serves all. */
export function outcomesForAlpha(
  train: Moments,
  start: Float64Array,
  alpha: number,
  sigmas: number[],
  maxIterations: number,
): Outcome[] {
  const longest = descend(train, null, start, { alpha, sigma: Math.min(...sigmas), maxIterations });
  return sigmas.map((sigma) => {
    const first = longest.gains.findIndex((gain) => gain <= sigma);
    const iterations = first === -1 ? longest.iterations : first;
    const divergedHere = longest.stop === 'diverged' && iterations === longest.iterations;
    const stop = divergedHere ? 'diverged' : first === -1 ? 'limit' : 'threshold';
    return { alpha, sigma, stop, iterations, cost: longest.trainCosts[iterations] };
  });
}
