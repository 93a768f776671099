import { RoostError } from '../../../contract/errors.ts';
import { choice, whole } from '../../features/parameters.ts';
import type { Stage, StageContext } from '../../pipeline/stage.ts';
import { boost } from '../../trees/boost.ts';
import type { BoostSettings } from '../../trees/boost.ts';
import { sumTrees } from '../../trees/ensemble.ts';
import { withClasses } from '../linear/linear-model.ts';
import { modelColumns } from '../linear/parameters.ts';
import type { ClassColumns } from '../linear/parameters.ts';
import { readFeatures } from '../linear/training-rows.ts';
import * as shared from './parameters.ts';
import { describeImportance, fitTrees, predictAmounts, treeCost } from './tree-model.ts';
import type { TreeModel } from './tree-model.ts';
import { readAmounts, readLabels } from './tree-rows.ts';
import type { TreeRows } from './tree-rows.ts';

type Params = shared.TreeParams & BoostSettings;

const boostParameters = {
  maxIter: whole('Rounds (maxIter)', 'Each round adds a tree that corrects those before it.', {
    default: 20,
    min: 1,
    max: 10_000,
  }),
  stepSize: {
    type: 'number',
    label: 'Learning rate (stepSize)',
    help: 'How much each tree after the first counts: smaller steps need more rounds.',
    default: 0.1,
    min: 0,
    aboveMin: true,
    max: 1,
  },
  ...shared.treeParameters,
  subsamplingRate: shared.subsamplingRate,
  featureSubsetStrategy: shared.featureSubsetStrategy('all'),
} as const;

function fitBoosted(rows: TreeRows, params: Params, context: StageContext): TreeModel {
  return fitTrees(rows, params, context, {
    subset: 'all',
    equalSay: false,
    build: (grow, during) => boost(rows, grow, params, during),
  });
}

export const gbtRegressor: Stage<Params, TreeModel> = {
  spec: {
    ...shared.regressorWiring,
    name: 'GBTRegressor',
    label: 'Boosted trees for a number',
    summary: 'Adds up small trees, each fitted to the errors of those before it.',
    parameters: {
      ...modelColumns,
      ...boostParameters,
      lossType: choice('Loss (lossType)', 'Absolute error is swayed less by extreme labels.', {
        squared: 'Squared error',
        absolute: 'Absolute error',
      }),
    },
  },
  fit: (frame, params, context) => fitBoosted(readAmounts(frame, params, context), params, context),
  transform: predictAmounts,
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, params.maxIter, 0),
};

export const gbtClassifier: Stage<Omit<Params, 'lossType'> & ClassColumns, TreeModel> = {
  spec: {
    ...shared.classifierWiring,
    name: 'GBTClassifier',
    label: 'Boosted trees for two classes',
    summary: 'Adds up small trees, each fitted to the logistic loss of those before it.',
    parameters: { ...shared.classColumns, ...boostParameters },
  },
  fit(frame, params, context) {
    const rows = readLabels(frame, params, context);
    if (rows.labels.some((label) => label > 1)) {
      throw new RoostError(
        'unsuitable',
        `GBTClassifier takes the classes 0 and 1, and "${params.labelCol}" runs to ` +
          `${rows.classes - 1}.`,
        'Use RandomForestClassifier for more than two, or number the two with a StringIndexer.',
      );
    }
    const signed = { ...rows, labels: rows.labels.map((label) => 2 * label - 1), classes: 0 };
    return fitBoosted(signed, { ...params, lossType: 'logistic' }, context);
  },
  transform(frame, params, model, context) {
    const features = readFeatures(frame, params.featuresCol, model.width);
    const margins = sumTrees(model, features, context.progress);
    const scores = new Float64Array(2 * margins.length).map((_, at) =>
      at % 2 === 0 ? -margins[at / 2] : margins[(at - 1) / 2],
    );
    const probabilities = scores.map((score) => 1 / (1 + Math.exp(-2 * score)));
    const predicted = margins.map((margin) => Number(margin > 0));
    return withClasses(frame, params, model, { classes: 2, predicted, scores, probabilities });
  },
  describe: describeImportance,
  cost: (params, input) => treeCost(params, input, params.maxIter, 0),
};
