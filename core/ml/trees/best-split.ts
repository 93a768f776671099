import type { Binned } from './bins.ts';
import type { Histogram } from './histogram.ts';
import type { Impurity } from './impurity.ts';

export interface Limits {
  minRows: number;
  minWeight: number;
  minGain: number;
}

export interface Split {
  feature: number;
  gain: number;
  /** The last bin that goes left or, for a category, all that do. */
  goesLeft: number | number[];
  left: Float64Array;
  right: Float64Array;
}

/** The split that lowers a node's impurity most, the first on a tie, or null if none does. */
export function bestSplit(
  { sums, starts }: Histogram,
  features: number[],
  node: Float64Array,
  { binned, impurity, limits }: { binned: Binned; impurity: Impurity; limits: Limits },
): Split | null {
  const { size } = impurity;
  const before = impurity.of(node, impurity.weight(node));
  const [left, right, whole] = [0, 1, 2].map(() => new Float64Array(size));
  let best: Split | null = null;

  const add = (into: Float64Array, feature: number, bin: number) => {
    const start = starts[feature] + bin * size;
    for (let part = 0; part < size; part++) into[part] += sums[start + part];
  };
  const consider = (feature: number, last: number, order?: number[]) => {
    for (let part = 0; part < size; part++) right[part] = whole[part] - left[part];
    if (left[size - 1] < limits.minRows || right[size - 1] < limits.minRows) return;
    const leftWeight = impurity.weight(left);
    const rightWeight = impurity.weight(right);
    if (Math.min(leftWeight, rightWeight) < limits.minWeight) return;
    const weight = leftWeight + rightWeight;
    const gain =
      before -
      (leftWeight / weight) * impurity.of(left, leftWeight) -
      (rightWeight / weight) * impurity.of(right, rightWeight);
    const wins = best
      ? gain > best.gain || (gain === best.gain && feature < best.feature)
      : gain > 0;
    if (wins && gain >= limits.minGain) {
      const goesLeft = order?.slice(0, last + 1) ?? last;
      best = { feature, gain, goesLeft, left: left.slice(), right: right.slice() };
    }
  };

  for (const feature of features) {
    const count = binned.binCounts[feature];
    for (let part = 0; part < size; part++) left[part] = whole[part] = 0;
    if (binned.thresholds[feature] !== null) {
      for (let bin = 0; bin < count; bin++) add(whole, feature, bin);
      for (let bin = 0; bin < count - 1; bin++) {
        if (sums[starts[feature] + (bin + 1) * size - 1] === 0) continue;
        add(left, feature, bin);
        consider(feature, bin);
      }
      continue;
    }
    const categories = Array.from({ length: count }, (_, bin) => bin);
    if (triesEverySubset(count, impurity.classes, binned.maxBins)) {
      whole.set(node);
      for (let bits = 1; bits < 2 ** (count - 1); bits++) {
        const subset = categories.filter((bin) => (bits >> bin) & 1);
        left.fill(0);
        for (const bin of subset) add(left, feature, bin);
        consider(feature, subset.length - 1, subset);
      }
      continue;
    }
    const ranks = categories.map((bin) => {
      const start = starts[feature] + bin * size;
      return rankOf(sums.subarray(start, start + size), impurity);
    });
    categories.sort((a, b) => ranks[a] - ranks[b]);
    for (const bin of categories) add(whole, feature, bin);
    for (let taken = 1; taken < count; taken++) {
      add(left, feature, categories[taken - 1]);
      consider(feature, taken - 1, categories);
    }
  }
  return best;
}

/** Spark does for three or more classes, while the subsets would fit in the bins. */
function triesEverySubset(categories: number, classes: number, maxBins: number): boolean {
  return classes > 2 && 2 ** (categories - 1) <= Math.floor(maxBins / 2) + 1;
}

/** Spark's order for categories: by mean label, by weight of class 1 of two, or by impurity. */
function rankOf(sums: Float64Array, impurity: Impurity): number {
  const weight = impurity.weight(sums);
  if (weight === 0) return Number.MAX_VALUE;
  if (impurity.classes === 0) return sums[1] / weight;
  return impurity.classes > 2 ? impurity.of(sums, weight) : sums[1];
}
