import type { Matrix } from '../pipeline/frame.ts';
import { assign, squaredLengths } from './centres.ts';
import type { Centres } from './centres.ts';

export interface Points {
  matrix: Matrix;
  weights: Float64Array;
  /** For cosine distance: rows and centres have length 1, and 1 − cos is ‖x − c‖² / 2. */
  spherical: boolean;
}

export function weightedSum(values: Float64Array, weights: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += weights[row] * values[row];
  return sum;
}

/** Lloyd's algorithm, until no centre moves further than `tol`. The cost is of the last centres. */
export function refine(
  points: Points,
  start: Centres,
  { maxIter, tol }: { maxIter: number; tol: number },
  report: (iteration: number, cost: number) => void = () => {},
): { centres: Centres; cost: number } {
  const scale = points.spherical ? 0.5 : 1;
  let [centres, settled] = [start, false];
  for (let iteration = 0; ; iteration++) {
    const { cluster, distance } = assign(points.matrix, centres);
    const cost = scale * weightedSum(distance, points.weights);
    report(iteration, cost);
    if (settled || iteration === maxIter) return { centres, cost };
    const next = meansOf(points, cluster, centres);
    const { k, values } = centres;
    const moves = new Float64Array(k);
    for (let at = 0; at < values.length; at++) moves[at % k] += (values[at] - next.values[at]) ** 2;
    settled = moves.every((move) => (points.spherical ? move / 2 : Math.sqrt(move)) <= tol);
    centres = next;
  }
}

/** A centre that has no rows stays where it is. */
function meansOf({ matrix, weights, spherical }: Points, cluster: Uint32Array, before: Centres) {
  const { offsets, indices } = matrix;
  const { k } = before;
  const values = new Float64Array(before.values.length);
  const sizes = new Float64Array(k);
  for (let row = 0; row < cluster.length; row++) {
    sizes[cluster[row]] += weights[row];
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      values[indices[at] * k + cluster[row]] += weights[row] * matrix.values[at];
    }
  }
  const divisors = spherical ? squaredLengths({ k, values }).map(Math.sqrt) : sizes;
  for (let at = 0; at < values.length; at++) {
    values[at] = divisors[at % k] > 0 ? values[at] / divisors[at % k] : before.values[at];
  }
  return { k, values };
}
