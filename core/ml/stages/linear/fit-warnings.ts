import type { Warning } from '../../../contract/result.ts';
import { countOf, listOf } from '../../../contract/words.ts';
import { targetSpread } from '../../linear/examples.ts';
import type { Examples, Spread } from '../../linear/examples.ts';
import type { VectorColumn } from '../../pipeline/frame.ts';
import type { StageContext } from '../../pipeline/stage.ts';
import { featureName } from './training-rows.ts';

/** A wider vector is of words or categories, where columns of zeros are to be expected. */
const NARROW = 100;
const LISTED = 5;

function someNames(features: VectorColumn, places: number[]): string {
  const names = places.slice(0, LISTED).map((place) => featureName(features, place));
  return listOf(places.length > LISTED ? [...names, `${places.length - LISTED} more`] : names);
}

export function warnOfConstants(
  features: VectorColumn,
  { mean, variance }: Spread,
  context: StageContext,
): void {
  const constant = [...variance.keys()].filter((j) => variance[j] === 0);
  const notable = constant.filter((j) => features.width <= NARROW || mean[j] !== 0);
  if (constant.length === features.width) {
    const message = 'No feature varies among the training rows, so all get the same prediction.';
    context.warn({ code: 'constant-features', message });
  } else if (notable.length > 0) {
    const message = `The coefficient is 0 for what never varies among the training rows: ${someNames(features, notable)}.`;
    context.warn({ code: 'constant-features', message });
  }
}

export function warnOfConstantTarget(
  examples: Examples,
  name: string,
  context: StageContext,
): void {
  if (targetSpread(examples).deviation > 0) return;
  const message = `"${name}" is the same in every training row, so there is nothing to explain.`;
  context.warn({ code: 'constant-target', message });
}

export function collinear(features: VectorColumn, places: number[]): Warning {
  return {
    code: 'collinear',
    message:
      `Other features determine ${someNames(features, places)}, so they share their effect ` +
      'and the coefficients cannot be read one by one. Leave some out, or set regParam ' +
      'above 0.',
  };
}

export function notConverged(stage: string, maxIter: number): Warning {
  return {
    code: 'not-converged',
    message: `${stage} had not settled within ${countOf(maxIter, 'iteration')}. Raise maxIter or regParam for a fit that has.`,
  };
}

export const SEPARABLE: Warning = {
  code: 'separable',
  message:
    'The features separate the training rows perfectly, so the coefficients have no best ' +
    'size and the model is overconfident. Set regParam above 0, and check that no ' +
    'feature gives the label away.',
};
