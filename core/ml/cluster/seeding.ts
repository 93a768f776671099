import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import type { Random } from '../random.ts';
import { assign, centresAt } from './centres.ts';
import type { Centres } from './centres.ts';
import { refine, weightedSum } from './lloyd.ts';
import type { Points } from './lloyd.ts';
import { drawByWeight, pickRows } from './rows.ts';

type Context = Pick<StageContext, 'random' | 'progress'>;

const LOCAL_STARTS = 10;
const LOCAL_LIMITS = { maxIter: 30, tol: 0 };

/**
 * Adds rows to `chosen` until there are k, or no row differs from them all. A row's chance follows
 * `appeal` of its squared distance from the nearest so far: that distance itself in k-means++.
 */
export function drawCentres(
  { matrix, weights }: Points,
  k: number,
  appeal: (distance: number) => number,
  { random, progress }: Context,
  chosen = [drawByWeight(weights, random)],
): number[] {
  const nearest = new Float64Array(weights.length).fill(Infinity);
  for (let measured = 0; chosen.length < k;) {
    progress(chosen.length / k);
    const { distance } = assign(matrix, centresAt(matrix, chosen.slice(measured)));
    measured = chosen.length;
    for (let row = 0; row < nearest.length; row++) {
      nearest[row] = Math.min(nearest[row], distance[row]);
    }
    const chances = nearest.map((away, row) => weights[row] * appeal(away));
    const next = drawByWeight(chances, random);
    if (next < 0) break;
    chosen.push(next);
  }
  return chosen;
}

/**
 * k-means|| (Bahmani and others, 2012): each step draws about 2k rows, far ones more often, and
 * these are clustered, each weighing as much as the rows nearest to it.
 */
export function parallelStart(points: Points, k: number, steps: number, context: Context): Centres {
  const { matrix, weights } = points;
  const { random, progress } = context;
  const candidates: number[] = [];
  const owner = new Uint32Array(weights.length);
  const nearest = new Float64Array(weights.length).fill(Infinity);
  const admit = (rows: number[]) => {
    if (rows.length === 0) return;
    const { cluster, distance } = assign(matrix, centresAt(matrix, rows));
    for (let row = 0; row < nearest.length; row++) {
      if (distance[row] >= nearest[row]) continue;
      nearest[row] = distance[row];
      owner[row] = candidates.length + cluster[row];
    }
    candidates.push(...rows);
  };
  admit([drawByWeight(weights, random)]);
  // Draws can repeat a point, so more steps follow while there are too few different ones.
  for (let step = 0; step < steps || new Set(owner).size < k; step++) {
    progress(Math.min(step / steps, 1) / 2);
    const total = weightedSum(nearest, weights);
    if (total === 0) break;
    const drawn: number[] = [];
    nearest.forEach((away, row) => {
      if (random() < (2 * k * weights[row] * away) / total) drawn.push(row);
    });
    admit(drawn);
  }
  const owned = new Float64Array(candidates.length);
  owner.forEach((candidate, row) => (owned[candidate] += weights[row]));
  const { narrowed, widen } = usedFeatures(pickRows(matrix, Uint32Array.from(candidates)));
  const few = { ...points, matrix: narrowed, weights: owned };
  const starts = Array.from({ length: LOCAL_STARTS }, (_, start) => {
    progress(0.5 + start / LOCAL_STARTS / 2);
    return clusterFew(few, k, random);
  });
  return widen(starts.reduce((best, one) => (one.cost < best.cost ? one : best)).centres);
}

function clusterFew(points: Points, k: number, random: Random) {
  const rows = drawCentres(points, k, (distance) => distance, { random, progress() {} });
  return refine(points, centresAt(points.matrix, rows), LOCAL_LIMITS);
}

/** A few sparse rows use few of the features, and their centres need no others. */
function usedFeatures(matrix: Matrix) {
  const features = Uint32Array.from(new Set(matrix.indices)).sort();
  const places = new Map(Array.from(features, (feature, place) => [feature, place]));
  const indices = matrix.indices.map((feature) => places.get(feature) ?? 0);
  const widen = ({ k, values: narrow }: Centres): Centres => {
    const values = new Float64Array(matrix.width * k);
    features.forEach((feature, at) => values.set(narrow.subarray(at * k, at * k + k), feature * k));
    return { k, values };
  };
  return { narrowed: { ...matrix, indices, width: features.length }, widen };
}
