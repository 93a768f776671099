import { denseRow } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';

/** Feature by feature, `values[feature · k + centre]`, so that a sparse row reads few places. */
export interface Centres {
  k: number;
  values: Float64Array;
}

export interface Assignment {
  cluster: Uint32Array;
  /** Squared. */
  distance: Float64Array;
}

/** Up to this width distances are summed directly, which loses nothing far from the origin. */
const NARROW = 64;
const ROUNDING = 1e-13;

export function centresAt(matrix: Matrix, rows: number[]): Centres {
  const { offsets, indices, width } = matrix;
  const k = rows.length;
  const values = new Float64Array(width * k);
  rows.forEach((row, centre) => {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      values[indices[at] * k + centre] = matrix.values[at];
    }
  });
  return { k, values };
}

export function squaredLengths({ k, values }: Centres): Float64Array {
  const lengths = new Float64Array(k);
  for (let start = 0; start < values.length; start += k) {
    for (let centre = 0; centre < k; centre++) lengths[centre] += values[start + centre] ** 2;
  }
  return lengths;
}

/** Each row's nearest centre, the first on a tie. */
export function assign(matrix: Matrix, centres: Centres): Assignment {
  const rows = matrix.offsets.length - 1;
  const [cluster, distance] = [new Uint32Array(rows), new Float64Array(rows)];
  const distances = new Float64Array(centres.k);
  const isDense = matrix.width <= NARROW || 2 * matrix.indices.length >= rows * matrix.width;
  const measure = (isDense ? denseDistances : sparseDistances)(matrix, centres, distances);
  for (let row = 0; row < rows; row++) {
    measure(row);
    let nearest = 0;
    for (let centre = 1; centre < centres.k; centre++) {
      if (distances[centre] < distances[nearest]) nearest = centre;
    }
    cluster[row] = nearest;
    distance[row] = distances[nearest];
  }
  return { cluster, distance };
}

function denseDistances(matrix: Matrix, { k, values }: Centres, into: Float64Array) {
  const point = new Float64Array(matrix.width);
  return (row: number) => {
    denseRow(matrix, row, point);
    for (let centre = 0; centre < k; centre++) {
      let sum = 0;
      for (let at = 0; at < point.length; at++) sum += (point[at] - values[at * k + centre]) ** 2;
      into[centre] = sum;
    }
  };
}

/** ‖x − c‖² = ‖x‖² + ‖c‖² − 2 x·c */
function sparseDistances(matrix: Matrix, centres: Centres, into: Float64Array) {
  const { offsets, indices } = matrix;
  const { k, values } = centres;
  const lengths = squaredLengths(centres);
  return (row: number) => {
    into.fill(0);
    let length = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const value = matrix.values[at];
      const start = indices[at] * k;
      length += value * value;
      for (let centre = 0; centre < k; centre++) into[centre] += value * values[start + centre];
    }
    for (let centre = 0; centre < k; centre++) {
      const distance = length + lengths[centre] - 2 * into[centre];
      into[centre] = distance > ROUNDING * length ? distance : 0;
    }
  };
}
