import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { drawRows } from './draws.ts';
import { addTree } from './ensemble.ts';
import type { Ensemble } from './ensemble.ts';
import type { Grower } from './grow.ts';

export interface Training {
  features: Matrix;
  labels: Float64Array;
  weights: Float64Array;
  /** 0 for regression. */
  classes: number;
}

export interface ForestSettings {
  numTrees: number;
  bootstrap: boolean;
  subsamplingRate: number;
}

/** The loss is only watched, so the first rows are enough. */
const WATCHED_ROWS = 20_000;

/** Reports the training rows' mean squared error, or Brier score, as the trees are added. */
export function growForest(
  { features, labels, weights, classes }: Training,
  grow: Grower,
  { numTrees, bootstrap, subsamplingRate }: ForestSettings,
  { random, progress, loss }: Pick<StageContext, 'random' | 'progress' | 'loss'>,
): Ensemble {
  const rows = Math.min(labels.length, WATCHED_ROWS);
  const watched = { ...features, offsets: features.offsets.subarray(0, rows + 1) };
  const totals = new Float64Array(rows * (classes || 1));
  const trees = Array.from({ length: numTrees }, (_, at) => {
    progress(at / numTrees);
    const copies = drawRows(weights, subsamplingRate, bootstrap, random);
    const tree = grow({ labels, weights, copies }, (done) => progress((at + done) / numTrees));
    addTree(tree, classes, 1, watched, totals);
    const squares = totals.reduce((sum, total, cell) => {
      const truth = classes
        ? Number(labels[Math.floor(cell / classes)] === cell % classes)
        : labels[cell];
      return sum + (total / (at + 1) - truth) ** 2;
    }, 0);
    loss(at + 1, squares / rows);
    return tree;
  });
  return { trees, weights: trees.map(() => (classes ? 1 : 1 / numTrees)), classes };
}
