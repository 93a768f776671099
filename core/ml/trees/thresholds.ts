import type { Random } from '../random.ts';

/** A feature's values other than 0, with the weight of each one's row. */
export interface FeatureValues {
  values: Float64Array;
  weights: Float64Array;
  /** Of the rows in which it is 0. */
  zeroWeight: number;
}

/**
 * Where a continuous feature may be split, as in Spark: between every two values if they are few,
 * and else at the midpoints nearest to `maxBins` quantiles.
 */
export function thresholdsOf(feature: FeatureValues, maxBins: number, random: Random): number[] {
  const weightOf = weighValues(feature, Math.max(maxBins ** 2, 10_000), random);
  const values = Float64Array.from(weightOf.keys()).sort();
  const weights = values.map((value) => weightOf.get(value) ?? 0);
  const stride = weights.reduce((sum, weight) => sum + weight, 0) / maxBins;
  const thresholds: number[] = [];
  let [below, target] = [weights[0], stride];
  for (let at = 1; at < values.length; at++) {
    const nearest = Math.abs(below - target) < Math.abs(below + weights[at] - target);
    below += weights[at];
    if (!nearest && values.length > maxBins) continue;
    const middle = (values[at - 1] + values[at]) / 2;
    // Between neighbouring doubles the middle can round up to the one that must go right.
    thresholds.push(middle < values[at] ? middle : values[at - 1]);
    target += stride;
  }
  return thresholds;
}

/** Sampling each feature's own values, and not the rows, keeps a rare word able to split. */
function weighValues(feature: FeatureValues, most: number, random: Random): Map<number, number> {
  const { values, weights, zeroWeight } = feature;
  const share = Math.min(1, most / values.length);
  const weightOf = new Map<number, number>(zeroWeight > 0 ? [[0, zeroWeight]] : []);
  for (let at = 0; at < values.length; at++) {
    if (share < 1 && random() >= share) continue;
    weightOf.set(values[at], (weightOf.get(values[at]) ?? 0) + weights[at] / share);
  }
  return weightOf;
}

/** The bin of a value: the place of the first threshold that is not below it. */
export function binOf(thresholds: number[], value: number): number {
  let [low, high] = [0, thresholds.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (thresholds[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
