import { RoostError } from '../../../contract/errors.ts';
import { formatCount } from '../../../contract/words.ts';
import { spreadOf } from '../../linear/examples.ts';
import { FAMILIES, LINKS } from '../../linear/families.ts';
import type { Family, FamilyName, LinkName } from '../../linear/families.ts';
import { marginsOf } from '../../linear/margins.ts';
import { MOST_NORMAL_FEATURES, solveNormalEquations } from '../../linear/normal-equations.ts';
import type { PenalisedSettings } from '../../linear/penalised.ts';
import { fitReweighted, standardErrors } from '../../linear/reweighted.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import {
  collinear,
  notConverged,
  SEPARABLE,
  warnOfConstants,
  warnOfConstantTarget,
} from './fit-warnings.ts';
import { describeCoefficients, linearModel, normalBytes } from './linear-model.ts';
import type { LinearModel } from './linear-model.ts';
import * as shared from './parameters.ts';
import { readExamples, readFeatures } from './training-rows.ts';
import type { TrainingRows } from './training-rows.ts';

type Params = shared.ModelColumns &
  Omit<PenalisedSettings, 'elasticNetParam' | 'standardization'> & {
    family: FamilyName;
    link: LinkName | 'auto';
  };

const NAME = 'GeneralizedLinearRegression';
/** A log or inverse link can overflow on a row unlike those it was fitted on. */
const LARGEST_MEAN = 1e100;

export const generalizedLinearRegression: Stage<Params, LinearModel> = {
  spec: {
    name: NAME,
    label: 'Generalised linear regression',
    family: 'Regression',
    summary: 'Predicts a count, a share or a skewed amount from a weighted sum of the features.',
    inSpark: true,
    parameters: {
      ...shared.modelColumns,
      family: {
        type: 'choice',
        label: 'Distribution (family)',
        help: 'How the label scatters around its prediction.',
        default: 'gaussian',
        choices: [
          { value: 'gaussian', label: 'Gaussian: any number' },
          { value: 'binomial', label: 'Binomial: yes or no, or a share' },
          { value: 'poisson', label: 'Poisson: a count' },
          { value: 'gamma', label: 'Gamma: a positive amount' },
        ],
      },
      link: {
        type: 'choice',
        label: 'Link',
        help: 'The function of the prediction that is a weighted sum; each family allows three.',
        default: 'auto',
        choices: [
          { value: 'auto', label: 'The family’s usual one' },
          ...Object.keys(LINKS).map((value) => ({ value, label: value })),
        ],
      },
      regParam: shared.regParam,
      fitIntercept: shared.fitIntercept,
      maxIter: { ...shared.maxIter, default: 25 },
      tol: shared.tol,
      weightCol: shared.weightCol,
    },
    inputs: shared.modelInputs,
    outputs: { predictionCol: 'number' },
  },

  fit(frame, params, context) {
    const [family, link] = [FAMILIES[params.family], linkOf(params)];
    const examples = readExamples(frame, params, context);
    const { features, targets, weights } = examples;
    checkExamples(examples, params);
    const spread = spreadOf(features, weights);
    warnOfConstants(features, spread, context);
    warnOfConstantTarget(examples, params.labelCol, context);
    const ridge = { ...params, elasticNetParam: 0, standardization: true, scalesTarget: true };
    const fit =
      family === FAMILIES.gaussian && link === LINKS.identity
        ? solveNormalEquations(examples, spread, ridge, context)
        : fitReweighted(examples, family, link, params, context);
    if (!fit) {
      const message = `With this link, the fit gives impossible predictions of "${params.labelCol}".`;
      throw new RoostError('unsuitable', message, 'Choose another link, or turn on fitIntercept.');
    }
    if (fit.collinear.length > 0) context.warn(collinear(features, fit.collinear));
    const isExact = (eta: number, row: number) =>
      weights[row] === 0 || Math.abs(link.mean(eta) - targets[row]) < 1e-4;
    if (!fit.converged) {
      const isSeparable = params.family === 'binomial' && marginsOf(features, fit).every(isExact);
      context.warn(isSeparable ? SEPARABLE : notConverged(NAME, params.maxIter));
    }
    const errors = fit.converged && standardErrors(examples, fit, family, link);
    return { ...linearModel(features, fit), ...(errors && { errors }) };
  },

  transform(frame, params, model) {
    const link = linkOf(params);
    const etas = marginsOf(readFeatures(frame, params.featuresCol, model.width), model);
    const values = etas.map((eta) =>
      Math.max(-LARGEST_MEAN, Math.min(LARGEST_MEAN, link.mean(eta))),
    );
    return withColumns(frame, [params.predictionCol, { kind: 'number', values }]);
  },

  describe: describeCoefficients,
  cost: (_, input) => ({
    bytes: normalBytes({ ...input, width: Math.min(input.width, MOST_NORMAL_FEATURES) }),
  }),
};

function linkOf({ family, link }: Params) {
  const { links }: Family = FAMILIES[family];
  if (link === 'auto' || links.includes(link)) return LINKS[link === 'auto' ? links[0] : link];
  const message = `The ${family} family has no ${link} link.`;
  throw new RoostError('usage', message, `Choose from: ${links.join(', ')}.`);
}

function checkExamples({ features, targets, weights }: TrainingRows, params: Params): void {
  if (features.width > MOST_NORMAL_FEATURES) {
    const message = `${NAME} takes up to ${formatCount(MOST_NORMAL_FEATURES)} features, and there are ${formatCount(features.width)}.`;
    throw new RoostError('unsuitable', message, 'Use fewer, or reduce them with PCA first.');
  }
  const family: Family = FAMILIES[params.family];
  const wrong = targets.find((target, row) => weights[row] > 0 && !family.allows(target));
  if (wrong === undefined) return;
  const message = `"${params.labelCol}" holds ${wrong}, but a ${params.family} label must be ${family.range}.`;
  throw new RoostError('unsuitable', message, 'Choose another family, or leave such rows out.');
}
