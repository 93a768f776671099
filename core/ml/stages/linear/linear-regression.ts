import { RoostError } from '../../../contract/errors.ts';
import { formatCount } from '../../../contract/words.ts';
import { spreadOf, targetSpread } from '../../linear/examples.ts';
import type { Examples, Spread, Watcher } from '../../linear/examples.ts';
import { FAMILIES, LINKS } from '../../linear/families.ts';
import { squaredLoss } from '../../linear/losses.ts';
import { marginsOf } from '../../linear/margins.ts';
import {
  MOST_NORMAL_FEATURES,
  solveNormalEquations,
  targetScale,
} from '../../linear/normal-equations.ts';
import { fitPenalised } from '../../linear/penalised.ts';
import type { PenalisedSettings } from '../../linear/penalised.ts';
import { standardErrors } from '../../linear/reweighted.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { collinear, notConverged, warnOfConstants, warnOfConstantTarget } from './fit-warnings.ts';
import { describeCoefficients, linearModel, normalBytes, searchBytes } from './linear-model.ts';
import type { LinearModel } from './linear-model.ts';
import * as shared from './parameters.ts';
import { readExamples, readFeatures } from './training-rows.ts';

type Params = shared.ModelColumns & PenalisedSettings & { solver: 'auto' | 'normal' | 'l-bfgs' };

const isNormal = ({ solver }: Params, width: number) =>
  solver !== 'l-bfgs' && width <= MOST_NORMAL_FEATURES;

export const linearRegression: Stage<Params, LinearModel> = {
  spec: {
    name: 'LinearRegression',
    label: 'Linear regression',
    family: 'Regression',
    summary: 'Predicts a number as a weighted sum of the features, by least squares.',
    inSpark: true,
    parameters: {
      ...shared.modelColumns,
      regParam: shared.regParam,
      elasticNetParam: shared.elasticNetParam,
      fitIntercept: shared.fitIntercept,
      solver: {
        type: 'choice',
        label: 'Solver',
        help: 'The normal equations take one pass over the rows, and suit up to 4,096 features.',
        default: 'auto',
        choices: [
          { value: 'auto', label: 'To suit the features' },
          { value: 'normal', label: 'Normal equations' },
          { value: 'l-bfgs', label: 'Iterative (L-BFGS)' },
        ],
      },
      maxIter: shared.maxIter,
      standardization: shared.standardization,
      tol: shared.tol,
      weightCol: shared.weightCol,
    },
    inputs: shared.modelInputs,
    outputs: { predictionCol: 'number' },
  },

  fit(frame, params, context) {
    const examples = readExamples(frame, params, context);
    const { features } = examples;
    if (params.solver === 'normal' && !isNormal(params, features.width)) {
      const message = `The normal equations take up to ${formatCount(MOST_NORMAL_FEATURES)} features, and there are ${formatCount(features.width)}.`;
      throw new RoostError('usage', message, 'Set solver to auto or l-bfgs.');
    }
    const spread = spreadOf(features, examples.weights);
    warnOfConstants(features, spread, context);
    warnOfConstantTarget(examples, params.labelCol, context);
    const normal =
      isNormal(params, features.width) &&
      solveNormalEquations(examples, spread, { ...params, scalesTarget: true }, context);
    const fit = normal || fitIteratively(examples, spread, params, context);
    if (!fit.converged) context.warn(notConverged('LinearRegression', params.maxIter));
    if (!normal) return linearModel(features, fit);
    if (normal.collinear.length > 0) context.warn(collinear(features, normal.collinear));
    const errors = standardErrors(examples, normal, FAMILIES.gaussian, LINKS.identity);
    return { ...linearModel(features, fit), ...(errors && { errors }) };
  },

  transform(frame, params, model) {
    const values = marginsOf(readFeatures(frame, params.featuresCol, model.width), model);
    return withColumns(frame, [params.predictionCol, { kind: 'number', values }]);
  },

  describe: describeCoefficients,
  cost: (params, input) => ({
    bytes: isNormal(params, input.width) ? normalBytes(input) : searchBytes(input, 1),
  }),
};

/** Spark standardises the target too, and divides regParam by its sample deviation. */
function fitIteratively(examples: Examples, spread: Spread, params: Params, watcher: Watcher) {
  const target = targetSpread(examples);
  const deviation = target.deviation * Math.sqrt(spread.correction);
  const scale = targetScale({ ...target, deviation });
  const centre = params.fitIntercept ? target.mean : 0;
  const { coefficients, intercepts, converged } = fitPenalised(
    { ...examples, targets: examples.targets.map((value) => (value - centre) / scale) },
    spread,
    { loss: squaredLoss, intercepts: [0], curvature: 1 },
    { ...params, regParam: params.regParam / scale },
    watcher,
  );
  return {
    coefficients: coefficients.map((value) => value * scale),
    intercepts: intercepts.map((value) => value * scale + centre),
    converged,
  };
}
