import { tableOf } from '../../../contract/table.ts';
import type { Table } from '../../../contract/table.ts';
import { partOf } from '../../features/rows.ts';
import { bestClasses } from '../../linear/margins.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Frame } from '../../pipeline/frame.ts';
import type { Shape, StageContext } from '../../pipeline/stage.ts';
import { binFeatures } from '../../trees/bins.ts';
import { featuresPerNode } from '../../trees/draws.ts';
import { sumTrees } from '../../trees/ensemble.ts';
import type { Ensemble } from '../../trees/ensemble.ts';
import { treeGrower } from '../../trees/grow.ts';
import type { Grower } from '../../trees/grow.ts';
import { impurityNamed } from '../../trees/impurity.ts';
import { importanceOf } from '../../trees/tree.ts';
import { withClasses } from '../linear/linear-model.ts';
import type { FeatureFacts } from '../linear/linear-model.ts';
import type { ClassColumns } from '../linear/parameters.ts';
import { featureName, readFeatures } from '../linear/training-rows.ts';
import type { TreeParams } from './parameters.ts';
import type { TreeRows } from './tree-rows.ts';

export interface TreeModel extends Ensemble, FeatureFacts {
  /** Added to every prediction of an amount. */
  offset: number;
  importance: Float64Array;
}

/** In a wider model, the features that no tree uses are not listed. */
const LISTED_IN_FULL = 1000;

/** `subset` is what the featureSubsetStrategy `auto` stands for. */
export function fitTrees(
  rows: TreeRows,
  params: TreeParams,
  context: StageContext,
  method: {
    subset: string;
    equalSay: boolean;
    build(grow: Grower, context: StageContext): Ensemble;
  },
): TreeModel {
  const { features, weights, classes, classLabels, offset } = rows;
  const { width, names } = features;
  const { featureSubsetStrategy: strategy = 'auto' } = params;
  const settings = {
    ...params,
    featuresPerNode: featuresPerNode(/^auto$/i.test(strategy) ? method.subset : strategy, width),
    prune: params.pruneTree ?? true,
  };
  const during = (from: number, to: number) => ({
    ...context,
    progress: partOf(context.progress, from, to),
  });
  const binned = binFeatures(features, weights, params.maxBins, during(0, 0.1));
  const impurity = impurityNamed(params.impurity ?? 'variance', classes);
  const grow = treeGrower(binned, impurity, settings, context.random);
  const ensemble = method.build(grow, during(0.1, 1));
  const importance = importanceOf(ensemble.trees, width, method.equalSay);
  const varies = rows.labels.some((label) => label !== rows.labels[0]);
  if (varies && importance.every((share) => share === 0)) {
    context.warn(binned.offsets.at(-1) === 0 ? CONSTANT_FEATURES : NO_SPLIT);
  }
  const facts = { width, ...(names && { names }), ...(classLabels && { labels: classLabels }) };
  return { ...ensemble, ...facts, offset, importance };
}

const CONSTANT_FEATURES = {
  code: 'constant-features',
  message: 'No feature varies among the training rows, so all get the same prediction.',
};

const NO_SPLIT = {
  code: 'no-split',
  message:
    'No split changes the prediction, so all rows get the same one. Try a higher maxDepth, a ' +
    'lower minInfoGain or minInstancesPerNode, or other features.',
};

export function predictAmounts(
  frame: Frame,
  params: TreeParams,
  model: TreeModel,
  context: StageContext,
): Frame {
  const features = readFeatures(frame, params.featuresCol, model.width);
  const values = sumTrees(model, features, context.progress).map((sum) => sum + model.offset);
  return withColumns(frame, [params.predictionCol, { kind: 'number', values }]);
}

/** `scores` are each class's votes or weight. */
export function withVotes(
  frame: Frame,
  params: ClassColumns,
  model: TreeModel,
  scores: Float64Array,
): Frame {
  const { classes } = model;
  const probabilities = new Float64Array(scores.length);
  for (let start = 0; start < scores.length; start += classes) {
    let total = 0;
    for (let at = start; at < start + classes; at++) total += scores[at];
    for (let at = start; at < start + classes; at++) probabilities[at] = scores[at] / total;
  }
  const predicted = bestClasses(scores, classes);
  return withClasses(frame, params, model, { classes, predicted, scores, probabilities });
}

export function describeImportance(model: TreeModel): Record<string, Table> {
  const { importance, width } = model;
  const order = [...importance.keys()]
    .filter((feature) => importance[feature] > 0 || width <= LISTED_IN_FULL)
    .sort((a, b) => importance[b] - importance[a]);
  return {
    importance: tableOf({
      feature: order.map((feature) => featureName(model, feature)),
      importance: Float64Array.from(order, (feature) => importance[feature]),
    }),
  };
}

/** The bins, one node's histogram, the trees, and the scores that they give. */
export function treeCost(params: TreeParams, input: Shape, trees: number, classes: number) {
  const { rows, width, entries } = input;
  const sums = 8 * (classes > 0 ? classes + 1 : 4);
  const bins = Math.min(width * params.maxBins, 2 * entries);
  const nodes = 2 * Math.min(2 ** params.maxDepth, rows / params.minInstancesPerNode);
  const model = nodes * (trees * (24 + 8 * (classes || 1)) + 400 + 2 * sums);
  return {
    bytes: 22 * entries + 40 * width + 2 * bins * sums + model + rows * (40 + 20 * classes),
  };
}
