import type { Matrix } from '../pipeline/frame.ts';

/** Node 0 is the root, and a left child follows its parent. */
export interface Tree {
  /** −1 at a leaf. */
  feature: Int32Array;
  /** A value up to this goes left. */
  threshold: Float64Array;
  /** For a node that splits a category: 1 for each one that goes left. */
  subsets: Record<number, Uint8Array | undefined>;
  right: Uint32Array;
  /** The fall in impurity times the node's weight. */
  gain: Float64Array;
  /** For each node its mean label, or else the weight of each class. */
  outputs: Float64Array;
}

export function leafOf(tree: Tree, matrix: Matrix, row: number): number {
  let node = 0;
  while (tree.feature[node] >= 0) {
    const at = entryOf(matrix, row, tree.feature[node]);
    const value = at < 0 ? 0 : matrix.values[at];
    const threshold = tree.threshold[node];
    const goesLeft = value <= threshold || tree.subsets[node]?.[value] === 1;
    node = goesLeft ? node + 1 : tree.right[node];
  }
  return node;
}

/** Where a row stores a feature, or −1. */
export function entryOf(
  { offsets, indices }: Pick<Matrix, 'offsets' | 'indices'>,
  row: number,
  feature: number,
): number {
  let low = offsets[row];
  let high = Math.min(offsets[row + 1] - 1, low + feature);
  if (high >= low && indices[high] === feature) return high;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    if (indices[middle] === feature) return middle;
    if (indices[middle] < feature) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}

/** Each feature's share of the gain. A forest gives every tree an equal say; boosting does not. */
export function importanceOf(trees: Tree[], width: number, equalSay: boolean): Float64Array {
  const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);
  const importance = new Float64Array(width);
  for (const tree of trees) {
    const scale = equalSay ? sum(tree.gain) : 1;
    tree.feature.forEach((feature, node) => {
      if (feature >= 0) importance[feature] += tree.gain[node] / scale;
    });
  }
  const total = sum(importance) || 1;
  return importance.map((gain) => gain / total);
}
