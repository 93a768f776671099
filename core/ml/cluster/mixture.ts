import { columnStatistics, denseRow } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { assign } from './centres.ts';
import { GaussianSums, shareOut } from './gaussians.ts';
import type { Gaussian } from './gaussians.ts';
import { kMeans } from './k-means.ts';
import { pickRows, samplePlaces } from './rows.ts';

export interface MixtureSettings {
  k: number;
  maxIter: number;
  tol: number;
  restarts: number;
}

interface Rows {
  matrix: Matrix;
  weights: Float64Array;
}

type Context = Pick<StageContext, 'random' | 'progress' | 'loss'>;

/** As a share of each feature's variance over all the rows. */
const LEAST_VARIANCE = 1e-6;
/** A variance within this many times the least is mostly made of it. */
const FLAT = 4;
const LEAST_SHARE = 1e-12;
const TRIAL_ROWS = 2000;
const TRIAL_ITERATIONS = 15;
const WORK_BETWEEN_REPORTS = 1e8;

/**
 * Expectation-maximisation from the best of several k-means starts, until the log-likelihood of all
 * rows gains no more than `tol`, as in Spark. A Gaussian that no row belongs to is dropped.
 */
export function fitMixture(rows: Rows, settings: MixtureSettings, context: Context) {
  const { maxIter, tol } = settings;
  const { deviation } = columnStatistics(rows.matrix);
  const floor = deviation.map((spread) => LEAST_VARIANCE * (spread ** 2 || 1));
  let gaussians = bestStart(rows, deviation, floor, settings, context);
  let logLikelihood = -Infinity;
  for (let iteration = 0; iteration < maxIter; iteration++) {
    const progress = (done: number) => context.progress(0.3 + (0.7 * (iteration + done)) / maxIter);
    const next = improve(rows, gaussians, floor, progress);
    context.loss(iteration, -next.logLikelihood);
    const gain = next.logLikelihood - logLikelihood;
    ({ gaussians, logLikelihood } = next);
    if (Math.abs(gain) <= tol) break;
  }
  const isFlat = ({ root }: Gaussian) => root.some((row, i) => row[i] ** 2 < FLAT * floor[i]);
  return { gaussians, logLikelihood, flat: gaussians.filter(isFlat).length };
}

function improve(
  { matrix, weights }: Rows,
  gaussians: Gaussian[],
  floor: Float64Array,
  progress: (fraction: number) => void = () => {},
) {
  const share = shareOut(gaussians);
  const sums = gaussians.map(({ mean }) => new GaussianSums(mean));
  const [point, shares] = [new Float64Array(matrix.width), new Float64Array(gaussians.length)];
  const stride = Math.ceil(WORK_BETWEEN_REPORTS / (gaussians.length * (matrix.width + 10) ** 2));
  let logLikelihood = 0;
  for (let row = 0; row < weights.length; row++) {
    if (row % stride === 0) progress(row / weights.length);
    logLikelihood += weights[row] * share(denseRow(matrix, row, point), shares);
    for (let at = 0; at < sums.length; at++) {
      if (shares[at] > LEAST_SHARE) sums[at].add(point, weights[row] * shares[at]);
    }
  }
  return { gaussians: finishAll(sums, floor), logLikelihood };
}

function finishAll(sums: GaussianSums[], floor: Float64Array): Gaussian[] {
  const total = sums.reduce((sum, { weight }) => sum + weight, 0);
  return sums.filter(({ weight }) => weight > 0).map((one) => one.finish(total, floor));
}

function bestStart(
  rows: Rows,
  deviation: Float64Array,
  floor: Float64Array,
  { k, restarts }: MixtureSettings,
  { random, progress }: Context,
): Gaussian[] {
  const { matrix, weights } = rows;
  const places = samplePlaces(weights.length, TRIAL_ROWS, random);
  const sample = {
    matrix: pickRows(matrix, places),
    weights: Float64Array.from(places, (row) => weights[row]),
  };
  // A mixture does not depend on the features' units, so neither should its start.
  const values = matrix.values.map((value, at) => value / (deviation[matrix.indices[at]] || 1));
  const scaled = { matrix: { ...matrix, values }, weights, spherical: false };
  const search = { k, maxIter: 5, tol: 1e-4, initMode: 'k-means||', initSteps: 2 } as const;
  const starts = Array.from({ length: restarts }, (_, at) => {
    const report = (done: number) => progress((0.3 * (at + done)) / restarts);
    const quiet = { random, progress: () => report(0), loss() {} };
    const { centres } = kMeans(scaled, { ...search, restarts: 1 }, quiet);
    const start = gaussiansOf(rows, assign(scaled.matrix, centres).cluster, floor);
    let trial = { gaussians: start, logLikelihood: 0 };
    for (let step = 0; step < TRIAL_ITERATIONS && restarts > 1; step++) {
      report(step / TRIAL_ITERATIONS);
      trial = improve(sample, trial.gaussians, floor);
    }
    return { start, score: trial.logLikelihood };
  });
  return starts.reduce((best, one) => (one.score > best.score ? one : best)).start;
}

function gaussiansOf({ matrix, weights }: Rows, cluster: Uint32Array, floor: Float64Array) {
  const sums = new Map<number, GaussianSums>();
  const point = new Float64Array(matrix.width);
  cluster.forEach((group, row) => {
    const found = sums.get(group) ?? new GaussianSums(denseRow(matrix, row));
    sums.set(group, found);
    found.add(denseRow(matrix, row, point), weights[row]);
  });
  return finishAll([...sums.values()], floor);
}
