import type { NumberParameter, TextParameter } from '../../../contract/parameters.ts';
import { choice, flag, whole } from '../../features/parameters.ts';
import type { TreeSettings } from '../../trees/grow.ts';
import type { ImpurityName } from '../../trees/impurity.ts';
import * as shared from '../linear/parameters.ts';

export type TreeParams = shared.ModelColumns &
  Omit<TreeSettings, 'featuresPerNode' | 'prune'> & {
    maxBins: number;
    impurity?: ImpurityName;
    pruneTree?: boolean;
    featureSubsetStrategy?: string;
  };

export const classColumns = {
  ...shared.modelColumns,
  probabilityCol: shared.probabilityCol,
  rawPredictionCol: shared.rawPredictionCol,
};

export const regressorWiring = {
  family: 'Regression',
  inSpark: true,
  inputs: shared.modelInputs,
  outputs: { predictionCol: 'number' },
} as const;

export const classifierWiring = {
  ...regressorWiring,
  family: 'Classification',
  outputs: { predictionCol: 'number', probabilityCol: 'vector', rawPredictionCol: 'vector' },
} as const;

export const treeParameters = {
  maxDepth: whole(
    'Depth (maxDepth)',
    'The most questions on the way to a leaf: deeper trees fit more detail, and more noise.',
    { default: 5, min: 0, max: 30 },
  ),
  maxBins: whole(
    'Bins (maxBins)',
    'The most ranges that a feature is cut into, and the most categories that it may have.',
    { default: 32, min: 2, max: 50_000 },
  ),
  minInstancesPerNode: whole(
    'Fewest rows in a leaf (minInstancesPerNode)',
    'A split must leave at least this many rows on each side.',
    { default: 1, min: 1, max: 1e9 },
  ),
  minInfoGain: {
    type: 'number',
    label: 'Least gain (minInfoGain)',
    help: 'A split must lower the impurity by at least this.',
    default: 0,
    min: 0,
    max: 1e100,
  },
  minWeightFractionPerNode: {
    type: 'number',
    label: 'Least weight in a leaf (minWeightFractionPerNode)',
    help: 'A split must leave at least this share of all the weight on each side.',
    default: 0,
    min: 0,
    max: 0.5,
  },
  weightCol: shared.weightCol,
} as const;

export const classParameters = {
  impurity: choice('Impurity', 'The measure of how mixed the classes in a node are.', {
    gini: 'Gini',
    entropy: 'Entropy',
  }),
  pruneTree: flag('Prune (pruneTree)', 'Joins two leaves that predict the same class.', true),
};

export const subsamplingRate: NumberParameter = {
  type: 'number',
  label: 'Share of rows (subsamplingRate)',
  help: 'The share of the rows that is drawn for each tree.',
  default: 1,
  min: 0,
  aboveMin: true,
  max: 1,
};

export function featureSubsetStrategy(value: string): TextParameter {
  return {
    type: 'text',
    label: 'Features for each split (featureSubsetStrategy)',
    help: 'One of auto, all, sqrt, log2 and onethird, or a count, or a share such as 0.5.',
    default: value,
  };
}
