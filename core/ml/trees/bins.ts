import { RoostError } from '../../contract/errors.ts';
import { formatCount } from '../../contract/words.ts';
import { denseRow, rowCount } from '../features/matrix.ts';
import type { Matrix, VectorColumn } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { binOf, thresholdsOf } from './thresholds.ts';
import type { FeatureValues } from './thresholds.ts';

/** A sparse matrix of bin numbers. A row that does not list a feature is in its `zeroBin`. */
export interface Binned {
  width: number;
  offsets: Uint32Array;
  indices: Uint32Array;
  bins: Uint16Array;
  /** Of each feature. One bin means that it is constant. */
  binCounts: Uint16Array;
  zeroBin: Uint16Array;
  /** Null for a category, whose bins are its values. */
  thresholds: (number[] | null)[];
  maxBins: number;
}

type Context = Pick<StageContext, 'random' | 'progress'>;

const CONSTANT: number[] = [];
/**
 * Up to this many cells, zeros are listed too, and sums are then rounded exactly as Spark's are.
 */
const FEW_CELLS = 200_000;

export function binFeatures(
  features: VectorColumn,
  weights: Float64Array,
  mostBins: number,
  { random, progress }: Context,
): Binned {
  const { width } = features;
  const maxBins = Math.min(mostBins, rowCount(features));
  const thresholds: Binned['thresholds'] = [];
  const [binCounts, zeroBin] = [new Uint16Array(width), new Uint16Array(width)];
  const valuesOf = byFeature(features, weights);
  for (let feature = 0; feature < width; feature++) {
    if (feature % 4096 === 0) progress(feature / width);
    const found = valuesOf(feature);
    if (features.categories?.[feature]) {
      binCounts[feature] = countCategories(features, feature, found.values, mostBins);
      thresholds.push(null);
      continue;
    }
    const cuts = found.values.length === 0 ? CONSTANT : thresholdsOf(found, maxBins, random);
    thresholds.push(cuts);
    binCounts[feature] = cuts.length + 1;
    zeroBin[feature] = binOf(cuts, 0);
  }
  const entries = binEntries(features, thresholds, binCounts);
  return { width, ...entries, binCounts, zeroBin, thresholds, maxBins };
}

function countCategories(
  { categories, names }: VectorColumn,
  feature: number,
  values: Float64Array,
  maxBins: number,
): number {
  const labelled = categories?.[feature]?.length ?? 0;
  const count = values.reduce((most, value) => Math.max(most, value + 1), labelled);
  if (count <= maxBins) return count;
  throw new RoostError(
    'unsuitable',
    `"${names?.[feature] ?? `Feature ${feature}`}" has ${formatCount(count)} categories, and a ` +
      `tree with maxBins ${maxBins} can tell only that many apart.`,
    `Raise maxBins to ${count} or more, or pass the column through OneHotEncoder first.`,
  );
}

function byFeature(matrix: Matrix, rowWeights: Float64Array): (feature: number) => FeatureValues {
  const { width, offsets, indices } = matrix;
  const starts = new Uint32Array(width + 1);
  for (let at = 0; at < indices.length; at++)
    if (matrix.values[at] !== 0) starts[indices[at] + 1]++;
  for (let feature = 0; feature < width; feature++) starts[feature + 1] += starts[feature];
  const next = starts.slice();
  const [values, weights] = [new Float64Array(starts[width]), new Float64Array(starts[width])];
  let total = 0;
  rowWeights.forEach((weight, row) => {
    total += weight;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      if (matrix.values[at] === 0) continue;
      values[next[indices[at]]] = matrix.values[at];
      weights[next[indices[at]]++] = weight;
    }
  });
  return (feature) => {
    const [from, to] = [starts[feature], starts[feature + 1]];
    let zeroWeight = total;
    for (let at = from; at < to; at++) zeroWeight -= weights[at];
    if (to - from === rowWeights.length) zeroWeight = 0;
    return { values: values.subarray(from, to), weights: weights.subarray(from, to), zeroWeight };
  };
}

function binEntries(matrix: Matrix, thresholds: Binned['thresholds'], binCounts: Uint16Array) {
  const rows = rowCount(matrix);
  const listZeros = rows * matrix.width <= FEW_CELLS;
  const most = listZeros ? rows * matrix.width : matrix.indices.length;
  const offsets = new Uint32Array(rows + 1);
  const [indices, bins] = [new Uint32Array(most), new Uint16Array(most)];
  let size = 0;
  const add = (value: number, feature: number) => {
    if (binCounts[feature] < 2) return;
    const cuts = thresholds[feature];
    indices[size] = feature;
    bins[size++] = cuts ? binOf(cuts, value) : value;
  };
  for (let row = 0; row < rows; row++) {
    if (listZeros) denseRow(matrix, row).forEach(add);
    else {
      const end = matrix.offsets[row + 1];
      for (let at = matrix.offsets[row]; at < end; at++) add(matrix.values[at], matrix.indices[at]);
    }
    offsets[row + 1] = size;
  }
  return { offsets, indices, bins };
}
