import { RoostError } from '../../../contract/errors.ts';
import { spreadOf } from '../../linear/examples.ts';
import { hingeLoss } from '../../linear/losses.ts';
import { classScores, marginsOf } from '../../linear/margins.ts';
import { fitPenalised } from '../../linear/penalised.ts';
import type { PenalisedSettings } from '../../linear/penalised.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { notConverged, SEPARABLE, warnOfConstants } from './fit-warnings.ts';
import { describeCoefficients, linearModel, searchBytes, withClasses } from './linear-model.ts';
import type { LinearModel } from './linear-model.ts';
import * as shared from './parameters.ts';
import { readClasses, readFeatures } from './training-rows.ts';

type Params = shared.ClassColumns &
  Omit<PenalisedSettings, 'elasticNetParam'> & { threshold: number };

export const linearSvc: Stage<Params, LinearModel> = {
  spec: {
    name: 'LinearSVC',
    label: 'Linear SVM',
    family: 'Classification',
    summary: 'Parts two classes by the widest margin. It gives scores, but no probabilities.',
    inSpark: true,
    parameters: {
      ...shared.modelColumns,
      rawPredictionCol: shared.rawPredictionCol,
      regParam: shared.regParam,
      maxIter: shared.maxIter,
      threshold: {
        type: 'number',
        label: 'Threshold',
        help: 'Class 1 is predicted where the margin is above this.',
        default: 0,
        min: -1e9,
        max: 1e9,
      },
      fitIntercept: shared.fitIntercept,
      standardization: shared.standardization,
      tol: shared.tol,
      weightCol: shared.weightCol,
    },
    inputs: shared.modelInputs,
    outputs: { predictionCol: 'number', rawPredictionCol: 'vector' },
  },

  fit(frame, params, context) {
    const { examples, classes, labels } = readClasses(frame, params, context);
    const { features, targets, weights } = examples;
    if (targets.some((target, row) => weights[row] > 0 && target > 1)) {
      throw new RoostError(
        'unsuitable',
        `LinearSVC takes the classes 0 and 1, and "${params.labelCol}" runs to ${classes - 1}.`,
        'Use LogisticRegression for more than two, or number the two with a StringIndexer.',
      );
    }
    const spread = spreadOf(features, weights);
    warnOfConstants(features, spread, context);
    const problem = { ...roundedHinges(params.tol), intercepts: [0], curvature: 1 };
    const fit = fitPenalised(examples, spread, problem, { ...params, elasticNetParam: 0 }, context);
    const isRight = (margin: number, row: number) =>
      weights[row] === 0 || margin * (2 * targets[row] - 1) > 0;
    if (params.regParam === 0 && marginsOf(features, fit).every(isRight)) context.warn(SEPARABLE);
    else if (!fit.converged) context.warn(notConverged('LinearSVC', params.maxIter));
    return linearModel(features, fit, labels);
  },

  transform(frame, params, model) {
    const scores = classScores(readFeatures(frame, params.featuresCol, model.width), model);
    const predicted = Float64Array.from(frame.rows, (_, row) =>
      Number(scores[2 * row + 1] > params.threshold),
    );
    return withClasses(frame, params, model, { classes: 2, predicted, scores });
  },

  describe: describeCoefficients,
  cost: (_, input) => ({ bytes: searchBytes(input, 1) }),
};

/** A search stalls at the hinge's corner, so that is rounded off, and ever less, down to √tol/10. */
function roundedHinges(tol: number) {
  const finest = Math.max(1e-7, Math.sqrt(tol) / 10);
  const widths = [1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6].filter((width) => width > 2 * finest);
  const approaches = widths.map((width) => ({ loss: hingeLoss(width), tol: width / 100 }));
  return { loss: hingeLoss(finest), approaches };
}
