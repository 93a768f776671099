import { RoostError } from '../../contract/errors.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { drawRows } from './draws.ts';
import { addTree } from './ensemble.ts';
import type { Ensemble } from './ensemble.ts';
import type { Training } from './forest.ts';
import type { Grower } from './grow.ts';

export interface BoostSettings {
  maxIter: number;
  stepSize: number;
  subsamplingRate: number;
  lossType: keyof typeof LOSSES;
}

/** Spark's losses of a label y and a prediction f, and their negative gradients. Classes are ±1. */
const LOSSES = {
  squared: {
    loss: (y: number, f: number) => (y - f) ** 2,
    descent: (y: number, f: number) => 2 * (y - f),
  },
  absolute: {
    loss: (y: number, f: number) => Math.abs(y - f),
    descent: (y: number, f: number) => (y < f ? -1 : 1),
  },
  logistic: {
    loss: (y: number, f: number) =>
      2 * (Math.max(-2 * y * f, 0) + Math.log1p(Math.exp(-Math.abs(2 * f)))),
    descent: (y: number, f: number) => (4 * y) / (1 + Math.exp(2 * y * f)),
  },
};

/** Friedman's gradient boosting as Spark does it: the first tree fits the labels, with weight 1. */
export function boost(
  { features, labels, weights }: Training,
  grow: Grower,
  { maxIter, stepSize, subsamplingRate, lossType }: BoostSettings,
  context: Pick<StageContext, 'random' | 'progress' | 'loss'>,
): Ensemble {
  const { loss, descent } = LOSSES[lossType];
  const totalWeight = weights.reduce((sum, weight) => sum + weight, 0);
  const ensemble: Ensemble = { trees: [], weights: [], classes: 0 };
  const predicted = new Float64Array(labels.length);
  const targets = labels.slice();
  for (let round = 0; round < maxIter; round++) {
    const progress = (done: number) => context.progress((round + done) / maxIter);
    progress(0);
    const copies = drawRows(weights, subsamplingRate, false, context.random);
    const tree = grow({ labels: targets, weights, copies }, progress);
    ensemble.trees.push(tree);
    ensemble.weights.push(round === 0 ? 1 : stepSize);
    addTree(tree, 0, ensemble.weights[round], features, predicted);
    let total = 0;
    for (let row = 0; row < labels.length; row++) {
      total += weights[row] * loss(labels[row], predicted[row]);
      targets[row] = descent(labels[row], predicted[row]);
    }
    if (!Number.isFinite(total)) {
      const hint = 'Lower stepSize, or scale the label down.';
      throw new RoostError('unsuitable', 'The errors of the trees grew too large to hold.', hint);
    }
    context.loss(round + 1, total / totalWeight);
  }
  return ensemble;
}
