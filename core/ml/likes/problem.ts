import { featureLabel, USEFUL_FEATURES } from '../../contract/analyses/likes-features.ts';
import { MOST_ITERATIONS } from '../../contract/analyses/likes.ts';
import { RoostError } from '../../contract/errors.ts';
import { listOf } from '../../contract/words.ts';
import type { DescentSettings } from '../linear/gradient-descent.ts';
import { solveLeastSquares } from '../linear/least-squares.ts';
import type { LeastSquares } from '../linear/least-squares.ts';
import { costOf, subsetMoments } from '../linear/moments.ts';
import type { Moments } from '../linear/moments.ts';
import type { Feature, LikesData } from './data.ts';

/** The data narrowed to some features, with all that follows before any step is taken. */
export interface LikesProblem {
  data: LikesData;
  features: Feature[];
  /** Where each of `features` stands in `data.features`. */
  positions: number[];
  train: Moments;
  test: Moments | null;
  solution: LeastSquares;
  /** The cost of always guessing the mean of the training rows. */
  baselineCost: number;
  testBaselineCost: number | null;
  testOptimumCost: number | null;
  /** 2 / λmax: above it the descent cannot converge. */
  alphaLimit: number;
}

/** A feature counts as collinear once the others explain 98% of its variance. */
const MOST_INFLATION = 50;
const ROWS_PER_FEATURE = 10;

export function poseProblem(data: LikesData, names: string[] | null): LikesProblem {
  const positions = names === null ? usefulPositions(data) : positionsOf(data, names);
  const train = subsetMoments(data.train, positions);
  const test = data.test && subsetMoments(data.test, positions);
  const solution = solveLeastSquares(train);
  const guessMean = train.cross.map((mean, i) => (i === 0 ? mean : 0));
  return {
    data,
    features: positions.map((position) => data.features[position]),
    positions,
    train,
    test,
    solution,
    baselineCost: data.targetIsConstant ? 0 : costOf(train, guessMean),
    testBaselineCost: test && costOf(test, guessMean),
    testOptimumCost: test && costOf(test, solution.optimum),
    alphaLimit: 2 / solution.steepest,
  };
}

/**
 * Round settings that reach the optimum. At alpha = 1/λmax no direction overshoots, and a step gains
 * at least 1/κ of what is left to gain, where κ = λmax/λmin. So sigma must fall as κ grows.
 */
export function convergingSettings({ solution, baselineCost }: LikesProblem): DescentSettings {
  const condition = solution.steepest / solution.flattest;
  const scale = (baselineCost || 1) * Math.min(1, 1000 / condition);
  return {
    alpha: Number((1 / solution.steepest).toPrecision(2)),
    sigma: Number(`1e${Math.floor(Math.log10(scale)) - 10}`),
    maxIterations: Math.min(MOST_ITERATIONS, Math.ceil((15 * condition) / 1000) * 1000),
  };
}

/** How far above the optimum a cost may end and still count as having reached it. */
export function optimumTolerance({ solution, baselineCost }: LikesProblem): number {
  return Math.max(0.01 * (baselineCost - solution.cost), 1e-6 * (baselineCost || 1));
}

export function isCollinear({ identified, inverse }: LeastSquares, coefficient: number): boolean {
  return !identified[coefficient] || inverse[coefficient][coefficient] > MOST_INFLATION;
}

export function isAbsent(data: LikesData, feature: Feature): boolean {
  return feature.missing === data.train.rows;
}

function positionsOf(data: LikesData, names: string[]): number[] {
  const wanted = [...new Set(names)];
  const positions = wanted.map((name) => data.features.findIndex((one) => one.name === name));
  const absent = wanted.filter(
    (_, at) => positions[at] === -1 || isAbsent(data, data.features[positions[at]]),
  );
  if (absent.length === 0) return positions;
  throw new RoostError(
    'unsuitable',
    `These posts have no numbers for ${listOf(absent.map(featureLabel))}.`,
    `Leave ${listOf(absent)} out of the features, or use the default model.`,
  );
}

/** Those that most rows have, that vary, and that add something to the ones before them. */
function usefulPositions(data: LikesData): number[] {
  const most = Math.max(1, Math.floor(data.train.rows / ROWS_PER_FEATURE));
  const chosen: number[] = [];
  for (const name of USEFUL_FEATURES) {
    const position = data.features.findIndex((feature) => feature.name === name);
    if (chosen.length === most || data.features[position].missing > data.train.rows / 2) continue;
    const solution = solveLeastSquares(subsetMoments(data.train, [...chosen, position]));
    if (!solution.identified.some((_, i) => isCollinear(solution, i))) chosen.push(position);
  }
  return chosen;
}
