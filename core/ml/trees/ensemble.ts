import type { Matrix } from '../pipeline/frame.ts';
import { leafOf } from './tree.ts';
import type { Tree } from './tree.ts';

/** A single tree is a forest of one. */
export interface Ensemble {
  trees: Tree[];
  /** What each tree's output is multiplied by. */
  weights: number[];
  /** The classes that the leaves count, or 0 if they hold a mean. */
  classes: number;
}

/** Adds `factor` times a tree's output, a mean or the share of each class, to each row's total. */
export function addTree(
  tree: Tree,
  classes: number,
  factor: number,
  matrix: Matrix,
  totals: Float64Array,
): void {
  const { outputs } = tree;
  for (let row = 0; row < matrix.offsets.length - 1; row++) {
    const leaf = leafOf(tree, matrix, row);
    if (classes === 0) {
      totals[row] += factor * outputs[leaf];
      continue;
    }
    let weight = 0;
    for (let label = 0; label < classes; label++) weight += outputs[leaf * classes + label];
    for (let label = 0; label < classes; label++) {
      totals[row * classes + label] += factor * (outputs[leaf * classes + label] / weight);
    }
  }
}

export function sumTrees(
  { trees, weights, classes }: Ensemble,
  matrix: Matrix,
  progress: (fraction: number) => void,
): Float64Array {
  const totals = new Float64Array((matrix.offsets.length - 1) * (classes || 1));
  trees.forEach((tree, at) => {
    progress(at / trees.length);
    addTree(tree, classes, weights[at], matrix, totals);
  });
  return totals;
}
