import type { Triangle } from './cholesky.ts';
import { varyingColumns } from './examples.ts';
import type { Examples, Spread } from './examples.ts';

export interface CrossProducts {
  /** The feature that each place stands for. */
  columns: Uint32Array;
  /** The covariances of the features with each other, dividing by the total weight. */
  gram: Triangle;
  /** Their covariances with the target. */
  cross: Float64Array;
}

/**
 * One pass, at the square of each row's entries. A column whose mean exceeds its deviation is
 * mostly filled, and would lose digits if centred afterwards, so it is centred at once. The rest
 * stay sparse.
 */
export function crossProducts(
  { features, targets, weights }: Examples,
  spread: Spread,
  targetMean: number,
  progress: (fraction: number) => void,
): CrossProducts {
  const { offsets, indices, values } = features;
  const { mean, variance, total } = spread;
  const isFilled = (j: number) => mean[j] ** 2 > variance[j];
  const varying = varyingColumns(spread);
  const filled = varying.filter(isFilled);
  const columns = Uint32Array.of(...filled, ...varying.filter((j) => !isFilled(j)));
  const placeOf = new Int32Array(features.width).fill(-1);
  columns.forEach((j, place) => (placeOf[j] = place));

  const gram = Array.from(columns, (_, place) => new Float64Array(place + 1));
  const [cross, sums, entries] = [0, 0, 0].map(() => new Float64Array(columns.length));
  const places = columns.map((_, place) => place);
  let targetSum = 0;
  for (let row = 0; row < targets.length; row++) {
    if (row % 4096 === 0) progress(row / targets.length);
    const weight = weights[row];
    if (weight === 0) continue;
    let count = filled.length;
    for (let place = 0; place < count; place++) entries[place] = -mean[filled[place]];
    for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
      const place = placeOf[indices[at]];
      if (place >= filled.length) {
        places[count] = place;
        entries[count++] = values[at];
      } else if (place >= 0) entries[place] += values[at];
    }
    const target = targets[row] - targetMean;
    targetSum += weight * target;
    for (let a = 0; a < count; a++) {
      const weighted = weight * entries[a];
      const line = gram[places[a]];
      sums[places[a]] += weighted;
      cross[places[a]] += weighted * target;
      for (let b = 0; b <= a; b++) line[places[b]] += weighted * entries[b];
    }
  }
  gram.forEach((line, i) => {
    for (let j = 0; j <= i; j++) line[j] = (line[j] - (sums[i] * sums[j]) / total) / total;
    cross[i] = (cross[i] - (sums[i] * targetSum) / total) / total;
  });
  return { columns, gram, cross };
}
