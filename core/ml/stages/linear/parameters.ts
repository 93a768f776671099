import type {
  FlagParameter,
  NumberParameter,
  TextParameter,
} from '../../../contract/parameters.ts';
import type { StageSpec } from '../../../contract/pipeline.ts';

export type ModelColumns = {
  featuresCol: string;
  labelCol: string;
  weightCol: string | null;
  predictionCol: string;
};

export type ClassColumns = ModelColumns & { rawPredictionCol: string; probabilityCol?: string };

const column = (label: string, name: string, help: string): TextParameter => ({
  type: 'text',
  label,
  help,
  default: name,
});

export const modelColumns = {
  featuresCol: column('Features (featuresCol)', 'features', 'The vector column to predict from.'),
  labelCol: column('Label (labelCol)', 'label', 'The number column that holds the right answers.'),
  predictionCol: column(
    'Prediction (predictionCol)',
    'prediction',
    'The name for the predictions.',
  ),
};

export const rawPredictionCol = column(
  'Scores (rawPredictionCol)',
  'rawPrediction',
  'The name for the vector of each class’s score.',
);

export const probabilityCol = column(
  'Probabilities (probabilityCol)',
  'probability',
  'The name for the vector of each class’s probability.',
);

export const weightCol: TextParameter = {
  type: 'text',
  label: 'Weights (weightCol)',
  help: 'A number column that says how much each row counts.',
  default: null,
  automatic: 'every row counts the same',
};

export const modelInputs: StageSpec['inputs'] = {
  featuresCol: ['vector'],
  labelCol: ['number'],
  weightCol: ['number'],
};

export const regParam: NumberParameter = {
  type: 'number',
  label: 'Regularisation (regParam)',
  help: 'Higher values keep the coefficients smaller, which guards against overfitting.',
  default: 0,
  min: 0,
  max: 1e9,
};

export const elasticNetParam: NumberParameter = {
  type: 'number',
  label: 'Lasso share (elasticNetParam)',
  help: 'At 0 the penalty shrinks every coefficient (ridge), and at 1 it sets some to 0 (lasso).',
  default: 0,
  min: 0,
  max: 1,
};

export const maxIter: NumberParameter = {
  type: 'number',
  label: 'Most iterations (maxIter)',
  help: 'The search stops after this many steps, even if it is still improving.',
  default: 100,
  min: 0,
  max: 1_000_000,
  integer: true,
};

export const tol: NumberParameter = {
  type: 'number',
  label: 'Tolerance (tol)',
  help: 'A smaller value gives a more exact fit, in more iterations.',
  default: 1e-6,
  min: 0,
  max: 1,
};

export const fitIntercept: FlagParameter = {
  type: 'flag',
  label: 'Intercept (fitIntercept)',
  help: 'Whether the model has a constant term, which is never penalised.',
  default: true,
};

export const standardization: FlagParameter = {
  type: 'flag',
  label: 'Standardise the penalty (standardization)',
  help: 'Whether the penalty treats the features as if each had a standard deviation of 1.',
  default: true,
};
