import { flag, whole } from '../../features/parameters.ts';
import type { Stage, StageContext } from '../../pipeline/stage.ts';
import { sumTrees } from '../../trees/ensemble.ts';
import { growForest } from '../../trees/forest.ts';
import type { ForestSettings } from '../../trees/forest.ts';
import { modelColumns } from '../linear/parameters.ts';
import type { ClassColumns } from '../linear/parameters.ts';
import { readFeatures } from '../linear/training-rows.ts';
import * as shared from './parameters.ts';
import { describeImportance, fitTrees, predictAmounts, treeCost, withVotes } from './tree-model.ts';
import type { TreeModel } from './tree-model.ts';
import { readAmounts, readLabels } from './tree-rows.ts';
import type { TreeRows } from './tree-rows.ts';

type Params = shared.TreeParams & ForestSettings;

const forestParameters = {
  numTrees: whole('Trees (numTrees)', 'More trees give a steadier prediction, and take longer.', {
    default: 20,
    min: 1,
    max: 10_000,
  }),
  ...shared.treeParameters,
  featureSubsetStrategy: shared.featureSubsetStrategy('auto'),
  subsamplingRate: shared.subsamplingRate,
  bootstrap: flag('Bootstrap', 'Draws the rows for each tree with replacement.', true),
};

function fitForest(rows: TreeRows, params: Params, context: StageContext): TreeModel {
  const usual = rows.classes > 0 ? 'sqrt' : 'onethird';
  return fitTrees(rows, params, context, {
    subset: params.numTrees === 1 ? 'all' : usual,
    equalSay: true,
    build: (grow, during) => growForest(rows, grow, params, during),
  });
}

export const randomForestRegressor: Stage<Params, TreeModel> = {
  spec: {
    ...shared.regressorWiring,
    name: 'RandomForestRegressor',
    label: 'Random forest for a number',
    summary: 'Averages many trees, each grown on random rows and features.',
    parameters: { ...modelColumns, ...forestParameters },
  },
  fit: (frame, params, context) => fitForest(readAmounts(frame, params, context), params, context),
  transform: predictAmounts,
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, params.numTrees, 0),
};

export const randomForestClassifier: Stage<Params & ClassColumns, TreeModel> = {
  spec: {
    ...shared.classifierWiring,
    name: 'RandomForestClassifier',
    label: 'Random forest for classes',
    summary: 'Takes the vote of many trees, each grown on random rows and features.',
    parameters: { ...shared.classColumns, ...forestParameters, ...shared.classParameters },
  },
  fit: (frame, params, context) => fitForest(readLabels(frame, params, context), params, context),
  transform(frame, params, model, context) {
    const features = readFeatures(frame, params.featuresCol, model.width);
    return withVotes(frame, params, model, sumTrees(model, features, context.progress));
  },
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, params.numTrees, input.classes),
};
