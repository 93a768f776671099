import { RoostError } from '../../../contract/errors.ts';
import { spreadOf } from '../../linear/examples.ts';
import type { Examples, LinearMap } from '../../linear/examples.ts';
import { balancedWeights, fitBinomial, fitMultinomial } from '../../linear/logistic.ts';
import { softmax } from '../../linear/losses.ts';
import { bestClasses, classScores } from '../../linear/margins.ts';
import type { PenalisedSettings } from '../../linear/penalised.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { notConverged, SEPARABLE, warnOfConstants } from './fit-warnings.ts';
import { describeCoefficients, linearModel, searchBytes, withClasses } from './linear-model.ts';
import type { LinearModel } from './linear-model.ts';
import * as shared from './parameters.ts';
import { readClasses, readFeatures } from './training-rows.ts';

type Params = shared.ClassColumns &
  PenalisedSettings & {
    family: 'auto' | 'binomial' | 'multinomial';
    classWeight: 'none' | 'balanced';
    threshold: number;
  };

/** A lead in score that leaves the other classes no probability that a double can show beside 1. */
const CERTAIN = 40;

export const logisticRegression: Stage<Params, LinearModel> = {
  spec: {
    name: 'LogisticRegression',
    label: 'Logistic regression',
    family: 'Classification',
    summary: 'Gives each class a probability from a weighted sum of the features.',
    inSpark: true,
    parameters: {
      ...shared.modelColumns,
      probabilityCol: shared.probabilityCol,
      rawPredictionCol: shared.rawPredictionCol,
      regParam: shared.regParam,
      elasticNetParam: shared.elasticNetParam,
      maxIter: shared.maxIter,
      classWeight: {
        type: 'choice',
        label: 'Class weights (classWeight)',
        help: 'Balancing makes a rare class count as much as a common one; Spark lacks this setting.',
        default: 'none',
        choices: [
          { value: 'none', label: 'Every row the same' },
          { value: 'balanced', label: 'Every class the same' },
        ],
      },
      family: {
        type: 'choice',
        label: 'Form (family)',
        help: 'Binomial fits one set of coefficients for two classes, and multinomial one for each.',
        default: 'auto',
        choices: [
          { value: 'auto', label: 'To suit the classes' },
          { value: 'binomial', label: 'Binomial' },
          { value: 'multinomial', label: 'Multinomial' },
        ],
      },
      threshold: {
        type: 'number',
        label: 'Threshold',
        help: 'The binomial form predicts class 1 where its probability is above this.',
        default: 0.5,
        min: 0,
        max: 1,
      },
      fitIntercept: shared.fitIntercept,
      standardization: shared.standardization,
      tol: shared.tol,
      weightCol: shared.weightCol,
    },
    inputs: shared.modelInputs,
    outputs: { predictionCol: 'number', probabilityCol: 'vector', rawPredictionCol: 'vector' },
  },

  fit(frame, params, context) {
    // As in Spark, the multinomial form fits one class among several: it always predicts that one.
    const { examples, classes, labels, only } = readClasses(
      frame,
      params,
      context,
      params.family === 'multinomial',
    );
    if (only !== null) {
      const intercepts = new Float64Array(classes).map((_, at) => (at === only ? CERTAIN : 0));
      const coefficients = new Float64Array(classes * examples.features.width);
      return linearModel(examples.features, { coefficients, intercepts }, labels);
    }
    if (params.family === 'binomial' && classes > 2) {
      const message = `The binomial form takes the classes 0 and 1, and "${params.labelCol}" has ${classes}.`;
      throw new RoostError('unsuitable', message, 'Set family to auto, or index the label first.');
    }
    if (params.classWeight === 'balanced') examples.weights = balancedWeights(examples, classes);
    const spread = spreadOf(examples.features, examples.weights);
    warnOfConstants(examples.features, spread, context);
    const fit =
      params.family === 'multinomial' || classes > 2
        ? fitMultinomial(examples, spread, classes, params, context)
        : fitBinomial(examples, spread, params, context);
    if (params.regParam === 0 && separates(examples, fit, classes)) context.warn(SEPARABLE);
    else if (!fit.converged) context.warn(notConverged('LogisticRegression', params.maxIter));
    return linearModel(examples.features, fit, labels);
  },

  transform(frame, params, model) {
    const scores = classScores(readFeatures(frame, params.featuresCol, model.width), model);
    const isBinomial = model.intercepts.length === 1;
    const classes = isBinomial ? 2 : model.intercepts.length;
    // The binomial scores are −m and m, and its probabilities those of −m/2 and m/2.
    const probabilities = scores.map((score) => (isBinomial ? score / 2 : score));
    for (let at = 0; at < scores.length; at += classes) softmax(probabilities, at, at + classes);
    const predicted = isBinomial
      ? Float64Array.from(frame.rows, (_, row) =>
          Number(probabilities[2 * row + 1] > params.threshold),
        )
      : bestClasses(scores, classes);
    return withClasses(frame, params, model, { classes, predicted, scores, probabilities });
  },

  describe: describeCoefficients,
  cost: ({ family }, input) => ({
    bytes: searchBytes(input, input.classes > 2 || family === 'multinomial' ? input.classes : 1),
  }),
};

function separates({ features, targets, weights }: Examples, map: LinearMap, classes: number) {
  const best = bestClasses(classScores(features, map), classes);
  return best.every((guess, row) => weights[row] === 0 || guess === targets[row]);
}
