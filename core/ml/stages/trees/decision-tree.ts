import type { Stage, StageContext } from '../../pipeline/stage.ts';
import { growForest } from '../../trees/forest.ts';
import { leafOf } from '../../trees/tree.ts';
import { modelColumns } from '../linear/parameters.ts';
import type { ClassColumns } from '../linear/parameters.ts';
import { readFeatures } from '../linear/training-rows.ts';
import * as shared from './parameters.ts';
import { describeImportance, fitTrees, predictAmounts, treeCost, withVotes } from './tree-model.ts';
import type { TreeModel } from './tree-model.ts';
import { readAmounts, readLabels } from './tree-rows.ts';
import type { TreeRows } from './tree-rows.ts';

const ONE_TREE = { numTrees: 1, bootstrap: false, subsamplingRate: 1 };

function fitTree(rows: TreeRows, params: shared.TreeParams, context: StageContext): TreeModel {
  return fitTrees(rows, params, context, {
    subset: 'all',
    equalSay: true,
    build: (grow, during) => growForest(rows, grow, ONE_TREE, during),
  });
}

export const decisionTreeRegressor: Stage<shared.TreeParams, TreeModel> = {
  spec: {
    ...shared.regressorWiring,
    name: 'DecisionTreeRegressor',
    label: 'Decision tree for a number',
    summary: 'Sorts rows by yes-or-no questions, and predicts the mean of each group.',
    parameters: { ...modelColumns, ...shared.treeParameters },
  },
  fit: (frame, params, context) => fitTree(readAmounts(frame, params, context), params, context),
  transform: predictAmounts,
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, 1, 0),
};

export const decisionTreeClassifier: Stage<shared.TreeParams & ClassColumns, TreeModel> = {
  spec: {
    ...shared.classifierWiring,
    name: 'DecisionTreeClassifier',
    label: 'Decision tree for classes',
    summary: 'Sorts rows by yes-or-no questions, and predicts the commonest class of each group.',
    parameters: { ...shared.classColumns, ...shared.treeParameters, ...shared.classParameters },
  },
  fit: (frame, params, context) => fitTree(readLabels(frame, params, context), params, context),
  transform(frame, params, model) {
    const { classes, trees } = model;
    const features = readFeatures(frame, params.featuresCol, model.width);
    const weights = new Float64Array(frame.rows.length * classes);
    for (let row = 0; row < frame.rows.length; row++) {
      const start = leafOf(trees[0], features, row) * classes;
      weights.set(trees[0].outputs.subarray(start, start + classes), row * classes);
    }
    return withVotes(frame, params, model, weights);
  },
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, 1, input.classes),
};
