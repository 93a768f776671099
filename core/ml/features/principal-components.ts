import { RoostError } from '../../contract/errors.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { Random } from '../random.ts';
import { covarianceOf } from './covariance.ts';
import { basisSize, largestEigenpairs } from './lanczos.ts';
import { columnStatistics, denseMatrix, rowCount, type ColumnStatistics } from './matrix.ts';
import { checkEntries, eachRow, offsetsOf, partOf, type OnProgress } from './rows.ts';

export interface Components {
  width: number;
  /** The features that have loadings. The rest never varied, as unused hash buckets do not. */
  features: Uint32Array;
  /** For each of `features` in turn, its loading on every component. */
  loadings: Float64Array;
  /** Of the total variance, for each component. */
  shares: Float64Array;
}

/** The sign of each component makes its largest loading positive. */
export function principalComponents(
  matrix: Matrix,
  k: number,
  random: Random,
  progress: OnProgress,
): Components {
  const statistics = columnStatistics(matrix);
  const total = statistics.deviation.reduce((sum, deviation) => sum + deviation ** 2, 0);
  if (!(total > 0 && total < Infinity)) {
    throw total === 0
      ? new RoostError(
          'unsuitable',
          'No feature varies from row to row.',
          'Use more rows, or other features.',
        )
      : new RoostError('unsuitable', 'The values are too large to square.', 'Scale them first.');
  }
  let spare = k - statistics.deviation.filter((deviation) => deviation > 0).length;
  const features = new Uint32Array(matrix.width)
    .map((_, feature) => feature)
    .filter((feature) => statistics.deviation[feature] > 0 || spare-- > 0);

  const size = features.length;
  const { rows, mean } = prepare(matrix, features, statistics, () => progress(0));
  const products = Math.min(size, 4 * basisSize(k));
  const covariance = covarianceOf(rows, mean, products, partOf(progress, 0, 0.1));
  const { values, vectors } = largestEigenpairs(
    covariance,
    size,
    k,
    random,
    partOf(progress, 0.1, 1),
  );

  const loadings = new Float64Array(size * k);
  vectors.forEach((vector, component) => {
    const largest = vector.reduce((most, value) =>
      Math.abs(value) > Math.abs(most) ? value : most,
    );
    vector.forEach((value, at) => (loadings[at * k + component] = Math.sign(largest) * value));
  });
  const shares = Float64Array.from(values, (value) => Math.max(value, 0) / total);
  return { width: matrix.width, features, loadings, shares };
}

/**
 * Keeps only `features`. One that is never zero is centred here, at no cost in sparsity, because a
 * mean far above the deviation, as of a timestamp, would swamp the covariance in rounding.
 */
function prepare(
  matrix: Matrix,
  features: Uint32Array,
  { mean }: ColumnStatistics,
  progress: OnProgress,
) {
  const count = rowCount(matrix);
  const places = placesOf(features, matrix.width);
  const stored = new Uint32Array(matrix.width);
  const eachEntry = (row: number, visit: (feature: number, at: number) => void) => {
    for (let at = matrix.offsets[row]; at < matrix.offsets[row + 1]; at++) {
      if (places[matrix.indices[at]] >= 0) visit(matrix.indices[at], at);
    }
  };
  const offsets = offsetsOf(count, progress, (row) => {
    let size = 0;
    eachEntry(row, (feature) => {
      stored[feature]++;
      size++;
    });
    return size;
  });
  const origin = mean.map((value, feature) => (stored[feature] === count ? value : 0));
  const [indices, values] = [new Uint32Array(offsets[count]), new Float64Array(offsets[count])];
  const sums = new Float64Array(features.length);
  let filled = 0;
  eachRow(count, progress, (row) =>
    eachEntry(row, (feature, at) => {
      indices[filled] = places[feature];
      values[filled] = matrix.values[at] - origin[feature];
      sums[places[feature]] += values[filled++];
    }),
  );
  const rows = { width: features.length, offsets, indices, values };
  return { rows, mean: sums.map((sum) => sum / count) };
}

/** As in Spark, the rows are not centred first. */
export function project(matrix: Matrix, components: Components, progress: OnProgress): Matrix {
  const { offsets, indices, values } = matrix;
  const {
    loadings,
    shares: { length: k },
  } = components;
  const places = placesOf(components.features, components.width);
  checkEntries(rowCount(matrix) * k);
  const scores = new Float64Array(rowCount(matrix) * k);
  eachRow(rowCount(matrix), progress, (row) => {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const start = places[indices[at]] * k;
      if (start < 0) continue;
      for (let component = 0; component < k; component++) {
        scores[row * k + component] += values[at] * loadings[start + component];
      }
    }
  });
  return denseMatrix(scores, k);
}

function placesOf(features: Uint32Array, width: number): Int32Array {
  const places = new Int32Array(width).fill(-1);
  features.forEach((feature, place) => (places[feature] = place));
  return places;
}
