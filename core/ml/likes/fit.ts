import type { LikesParams } from '../../contract/analyses/likes.ts';
import { descend } from '../linear/gradient-descent.ts';
import type { Descent, DescentSettings } from '../linear/gradient-descent.ts';
import { seededRandom } from '../random.ts';
import { encode } from './data.ts';
import { convergingSettings } from './problem.ts';
import type { LikesProblem } from './problem.ts';

export type LikesMetrics = {
  rows: number;
  trainRows: number;
  testRows: number;
  iterations: number;
  trainCost: number;
  testCost: number | null;
  optimumCost: number;
  baselineCost: number;
  testOptimumCost: number | null;
  testBaselineCost: number | null;
  /** On held-out rows, or on training rows if none is held out. */
  r2: number | null;
  rmse: number;
  alphaLimit: number;
};

export interface LikesFit {
  problem: LikesProblem;
  settings: DescentSettings;
  start: Float64Array;
  descent: Descent;
  metrics: LikesMetrics;
}

type FitParams = Pick<LikesParams, 'alpha' | 'sigma' | 'maxIterations' | 'start'>;

export function startingPoint(problem: LikesProblem, start: LikesParams['start']): Float64Array {
  const random = seededRandom(problem.data.params.seed);
  return problem.train.cross.map(() => (start === 'random' ? 4 * random() - 2 : 0));
}

export function fitLikes(problem: LikesProblem, params: FitParams): LikesFit {
  const converging = convergingSettings(problem);
  const settings = {
    alpha: params.alpha ?? converging.alpha,
    sigma: params.sigma ?? converging.sigma,
    maxIterations: params.maxIterations,
  };
  const start = startingPoint(problem, params.start);
  const descent = descend(problem.train, problem.test, start, settings);
  return { problem, settings, start, descent, metrics: measure(problem, descent) };
}

/** In the target's scale. `rawValue` gives each of the problem's features, by its place there. */
export function predict(
  { features }: LikesProblem,
  theta: Float64Array,
  rawValue: (feature: number) => number,
): number {
  let sum = theta[0];
  for (let at = 0; at < features.length; at++) {
    sum += theta[at + 1] * encode(rawValue(at), features[at]);
  }
  return sum;
}

function measure(problem: LikesProblem, descent: Descent): LikesMetrics {
  const { train, test } = problem;
  const trainCost = descent.trainCosts[descent.iterations];
  const testCost = descent.testCosts.at(-1) ?? null;
  const judged = test ?? train;
  const meanSquare = 2 * (testCost ?? trainCost);
  const variance = judged.squares - judged.cross[0] ** 2;
  return {
    rows: train.rows + (test?.rows ?? 0),
    trainRows: train.rows,
    testRows: test?.rows ?? 0,
    iterations: descent.iterations,
    trainCost,
    testCost,
    optimumCost: problem.solution.cost,
    baselineCost: problem.baselineCost,
    testOptimumCost: problem.testOptimumCost,
    testBaselineCost: problem.testBaselineCost,
    r2: variance > 1e-12 * judged.squares ? 1 - meanSquare / variance : null,
    rmse: Math.sqrt(meanSquare),
    alphaLimit: problem.alphaLimit,
  };
}
