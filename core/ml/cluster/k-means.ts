import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { centresAt } from './centres.ts';
import type { Centres } from './centres.ts';
import { refine } from './lloyd.ts';
import type { Points } from './lloyd.ts';
import { pickRows, samplePlaces } from './rows.ts';
import { drawCentres, parallelStart } from './seeding.ts';

export interface KMeansSettings {
  k: number;
  maxIter: number;
  tol: number;
  initMode: 'k-means||' | 'random';
  initSteps: number;
  restarts: number;
}

type Context = Pick<StageContext, 'random' | 'progress' | 'loss'>;

const TRIAL_ROWS = 10_000;
const TRIAL_ITERATIONS = 10;

/** Gives fewer than k centres if there are fewer different points. Some row must weigh. */
export function kMeans(points: Points, settings: KMeansSettings, context: Context) {
  const { random, progress, loss } = context;
  const start = bestStart(points, settings, { random, progress: (done) => progress(done / 2) });
  return refine(points, start, settings, (iteration, cost) => {
    progress(0.5 + iteration / (settings.maxIter + 1) / 2);
    loss(iteration, cost);
  });
}

/** Each start comes from all the rows, so that none is missed, and is tried on a sample. */
function bestStart(points: Points, settings: KMeansSettings, context: Omit<Context, 'loss'>) {
  const { k, initMode, initSteps, restarts, tol } = settings;
  const places = samplePlaces(points.weights.length, TRIAL_ROWS, context.random);
  const weights = Float64Array.from(places, (row) => points.weights[row]);
  const sample = { ...points, matrix: pickRows(points.matrix, places), weights };
  const limits = { maxIter: Math.min(TRIAL_ITERATIONS, settings.maxIter), tol };
  const attempt = (at: number): { start: Centres; cost: number } => {
    const part = {
      ...context,
      progress: (done: number) => context.progress((at + done) / restarts),
    };
    const start =
      initMode === 'random'
        ? centresAt(points.matrix, drawCentres(points, k, Math.sign, part))
        : parallelStart(points, k, initSteps, part);
    return { start, cost: restarts > 1 ? refine(sample, start, limits).cost : 0 };
  };
  let best = attempt(0);
  for (let at = 1; at < restarts; at++) {
    const next = attempt(at);
    if (next.cost < best.cost) best = next;
  }
  return best.start;
}

/** Scales each row to length 1. A row of zeros has no direction, and its length is 0. */
export function onUnitSphere(matrix: Matrix): { matrix: Matrix; lengths: Float64Array } {
  const { offsets } = matrix;
  const values = Float64Array.from(matrix.values);
  const lengths = new Float64Array(offsets.length - 1).map((_, row) => {
    let squares = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) squares += values[at] ** 2;
    const length = Math.sqrt(squares);
    for (let at = offsets[row]; at < offsets[row + 1]; at++) values[at] /= length || 1;
    return length;
  });
  return { matrix: { ...matrix, values }, lengths };
}
