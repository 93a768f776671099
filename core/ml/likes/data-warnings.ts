import {
  featureLabel,
  isEngagement,
  isIdentifier,
} from '../../contract/analyses/likes-features.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { solveLeastSquares } from '../linear/least-squares.ts';
import { subsetMoments } from '../linear/moments.ts';
import type { Feature } from './data.ts';
import { isCollinear } from './problem.ts';
import type { LikesProblem } from './problem.ts';

const FEW_ROWS = 30;

/** What is doubtful about the rows and features, whatever the descent does. */
export function dataWarnings(problem: LikesProblem): Warning[] {
  const { features, data } = problem;
  const about = (code: string, found: Feature[], say: (names: string) => string): Warning[] =>
    found.length === 0 ? [] : [{ code, message: say(labels(found)), fix: without(problem, found) }];
  return [
    ...constantTarget(problem),
    ...noFeatures(problem),
    ...about(
      'leakage',
      features.filter(({ name }) => isEngagement(name)),
      (names) =>
        `Reactions (${names}) are counted along with ${data.params.target}, after posting. ` +
        'They flatter the model, and are unknown for a new post.',
    ),
    ...about(
      'id-as-feature',
      features.filter(({ name }) => isIdentifier(name)),
      (names) => `An id (${names}) is a name, not an amount, so its coefficient means nothing.`,
    ),
    ...collinear(problem),
    ...about(
      'missing-values',
      features.filter(({ missing }) => missing > 0.01 * data.train.rows),
      (names) => `Some posts have no value for ${names}. They are given the mean of the others.`,
    ),
    ...fewRows(problem),
  ];
}

function labels(features: Feature[]): string {
  return listOf(features.map(({ name }) => featureLabel(name)));
}

function without({ features }: LikesProblem, dropped: Feature[]): Warning['fix'] {
  const kept = features.filter((feature) => !dropped.includes(feature));
  return {
    label:
      dropped.length > 2 ? `Leave out these ${dropped.length}` : `Leave out ${labels(dropped)}`,
    params: { features: kept.map(({ name }) => name) },
  };
}

function constantTarget({ data }: LikesProblem): Warning[] {
  if (!data.targetIsConstant) return [];
  const { target, rows } = data.params;
  const code = 'constant-target';
  const message = `Every training post has the same number of ${target}, so there is nothing to predict.`;
  const isZero = data.target.mean === 0 && data.train.squares === 0;
  if (!isZero) return [{ code, message }];
  const warning = {
    code,
    message: `${message} A stream catches posts at birth, before anyone has reacted.`,
  };
  if (rows !== 'collected') return [warning];
  const fix = { label: 'Use originals with real counts', params: { rows: 'originals' } };
  return [{ ...warning, fix }];
}

function noFeatures({ features }: LikesProblem): Warning[] {
  if (features.length > 0) return [];
  const message = 'The model has no feature that varies, so it can only guess the mean.';
  return [{ code: 'no-features', message }];
}

/** A constant feature is collinear too: the intercept can stand in for it. */
function collinear(problem: LikesProblem): Warning[] {
  const { features, solution, train } = problem;
  const constant = features.filter(({ deviation }) => deviation === 0);
  const involved = features.filter((one, at) => one.deviation > 0 && isCollinear(solution, at + 1));
  const sentences = [
    constant.length > 0 &&
      `Every training post has the same value for ${labels(constant)}, so it explains nothing.`,
    involved.length > 0 &&
      `Other features can stand in for ${labels(involved)}, so the coefficients ` +
        'cannot be told apart and the descent may be slow.',
  ].filter((sentence) => sentence !== false);
  if (sentences.length === 0) return [];

  const kept: number[] = [];
  features.forEach((_, at) => {
    const trial = solveLeastSquares(subsetMoments(train, [...kept, at]));
    if (!trial.identified.some((_, i) => isCollinear(trial, i))) kept.push(at);
  });
  const dropped = features.filter((_, at) => !kept.includes(at));
  return [{ code: 'collinear', message: sentences.join(' '), fix: without(problem, dropped) }];
}

function fewRows({ data, train, test }: LikesProblem): Warning[] {
  const heldOut = test?.rows ?? 0;
  if (train.rows >= FEW_ROWS && (heldOut >= FEW_ROWS || data.params.testShare === 0)) return [];
  const message =
    `With ${countOf(train.rows, 'post')} to train on and ${heldOut} held out, ` +
    'these figures are largely chance.';
  return [{ code: 'few-rows', message }];
}
