import { RoostError } from '../../../contract/errors.ts';
import { tableOf } from '../../../contract/table.ts';
import { softmax } from '../../linear/losses.ts';
import { bestClasses, marginsOf } from '../../linear/margins.ts';
import { fitCountingBayes, fitGaussianBayes, gaussianScores } from '../../linear/naive-bayes.ts';
import type { GaussianClass } from '../../linear/naive-bayes.ts';
import type { VectorColumn } from '../../pipeline/frame.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { describeCoefficients, linearModel, withClasses } from './linear-model.ts';
import type { FeatureFacts, LinearModel } from './linear-model.ts';
import * as shared from './parameters.ts';
import { featureName, readClasses, readFeatures } from './training-rows.ts';

type Params = shared.ClassColumns & {
  modelType: 'multinomial' | 'bernoulli' | 'complement' | 'gaussian';
  smoothing: number;
};

interface GaussianModel extends FeatureFacts {
  bells: (GaussianClass | null)[];
}

export const naiveBayes: Stage<Params, LinearModel | GaussianModel> = {
  spec: {
    name: 'NaiveBayes',
    label: 'Naive Bayes',
    family: 'Classification',
    summary: 'Weighs the evidence of each feature apart from the others, with no search.',
    inSpark: true,
    parameters: {
      ...shared.modelColumns,
      probabilityCol: shared.probabilityCol,
      rawPredictionCol: shared.rawPredictionCol,
      modelType: {
        type: 'choice',
        label: 'Kind (modelType)',
        help: 'What the features are; complement suits counts where the classes differ in size.',
        default: 'multinomial',
        choices: [
          { value: 'multinomial', label: 'Multinomial: counts' },
          { value: 'complement', label: 'Complement: counts' },
          { value: 'bernoulli', label: 'Bernoulli: 0 or 1' },
          { value: 'gaussian', label: 'Gaussian: any number' },
        ],
      },
      smoothing: {
        type: 'number',
        label: 'Smoothing',
        help: 'Added to every count, so that a feature unseen in a class does not rule it out.',
        default: 1,
        min: 0,
        max: 1e9,
      },
      weightCol: shared.weightCol,
    },
    inputs: shared.modelInputs,
    outputs: { predictionCol: 'number', probabilityCol: 'vector', rawPredictionCol: 'vector' },
  },

  fit(frame, params, context) {
    const { examples, classes, labels } = readClasses(frame, params, context);
    const { features } = examples;
    checkValues(features, params);
    context.progress(0.2);
    if (params.modelType === 'gaussian') {
      const { width, names } = features;
      return {
        width,
        bells: fitGaussianBayes(examples, classes),
        ...(names && { names }),
        ...(labels && { labels }),
      };
    }
    return linearModel(
      features,
      fitCountingBayes(examples, classes, params.modelType, params.smoothing),
      labels,
    );
  },

  transform(frame, params, model) {
    const features = readFeatures(frame, params.featuresCol, model.width);
    checkValues(features, params);
    const classes = ('bells' in model ? model.bells : model.intercepts).length;
    const scores =
      'bells' in model ? gaussianScores(features, model.bells) : marginsOf(features, model);
    const probabilities = scores.slice();
    for (let start = 0; start < scores.length; start += classes) {
      const logSum = softmax(probabilities, start, start + classes);
      // Spark reports the complement kind's scores as log probabilities.
      if (params.modelType !== 'complement') continue;
      for (let at = start; at < start + classes; at++) scores[at] -= logSum;
    }
    const predicted = bestClasses(scores, classes);
    return withClasses(frame, params, model, { classes, predicted, scores, probabilities });
  },

  describe: (model) => ('bells' in model ? describeBells(model) : describeCoefficients(model)),
  cost: (_, { rows, width, classes }) => ({
    bytes: 16 * width * (classes + 4) + 20 * rows * classes,
  }),
};

function checkValues(features: VectorColumn, { modelType }: Params): void {
  if (modelType === 'gaussian') return;
  const isBinary = modelType === 'bernoulli';
  const at = features.values.findIndex((value) =>
    isBinary ? value !== 0 && value !== 1 : value < 0,
  );
  if (at === -1) return;
  throw new RoostError(
    'unsuitable',
    `The ${modelType} kind of naive Bayes needs features that are ` +
      `${isBinary ? '0 or 1' : 'not negative'}, and ` +
      `${featureName(features, features.indices[at])} holds ${features.values[at]}.`,
    isBinary
      ? 'Turn on binary in the stage that counts, or choose another kind.'
      : 'Set modelType to gaussian.',
  );
}

function describeBells(model: GaussianModel) {
  const cells = model.bells.flatMap((bell, k) =>
    bell ? Array.from(bell.mean, (mean, j) => ({ k, j, mean, variance: bell.variance[j] })) : [],
  );
  return {
    class_means: tableOf({
      feature: cells.map(({ j }) => featureName(model, j)),
      class: cells.map(({ k }) => model.labels?.[k] ?? String(k)),
      mean: cells.map(({ mean }) => mean),
      deviation: cells.map(({ variance }) => Math.sqrt(variance)),
    }),
  };
}
