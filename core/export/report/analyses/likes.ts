import { featureLabel } from '../../../contract/analyses/likes-features.ts';
import { likesSpec } from '../../../contract/analyses/likes.ts';
import type { LikesParams } from '../../../contract/analyses/likes.ts';
import { countOf, listOf } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { lines } from '../charts/lines.ts';
import type { Point } from '../charts/lines.ts';
import { inline } from '../markup.ts';
import { fitChart, judgedRows, splitSentence } from './models.ts';
import { count, exact, hasWarning, percent } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

const POSTS = {
  originals: 'original posts with real counts',
  embedded: 'embedded originals',
  collected: 'collected posts',
};

function outcomeOf({ target, targetScale }: LikesParams): string {
  if (targetScale === 'log') return `log(1 + ${target})`;
  return targetScale === 'zscore' ? `the z-score of ${target}` : target;
}

export const likes: WriteUp<LikesParams> = {
  title: likesSpec.title,

  finding(result, params) {
    if (hasWarning(result, 'diverged')) {
      return ['The descent diverged, so this run has no usable model.'];
    }
    const r2 = result.metric('r2') ?? 0;
    return [
      `The model explains ${r2 > 0 ? percent(r2) : 'none'} of the variation in ` +
        `${outcomeOf(params)} on ${judgedRows(result, 'post')}.`,
    ];
  },

  method(result, params) {
    const features = (params.features ?? []).map((name) =>
      inline(featureLabel(name).toLowerCase()),
    );
    const start = params.start === 'zeros' ? 'zeros' : 'random values between −2 and 2';
    return [
      `A linear regression of ${outcomeOf(params)} was fitted to ${count(result.metric('rows'))} ` +
        `${POSTS[params.rows]}.`,
      features.length === 0
        ? 'It had an intercept alone.'
        : `Its features were ${listOf(features)}, each z-scored` +
          `${params.logCounts ? ' after counts were taken as log(1 + x)' : ''}, with an intercept.`,
      `Full-batch gradient descent started from ${start} with a learning rate (alpha) of ` +
        `${exact(params.alpha)}, was to stop once a step lowered the cost by no more than ` +
        `${exact(params.sigma)} (sigma) or after ${countOf(params.maxIterations, 'step')}, and took ` +
        `${count(result.metric('iterations'))}.`,
      splitSentence(result, params),
    ];
  },

  charts(result, params) {
    const weights = result
      .rows('coefficients', { by: 'theta' })
      .filter(({ feature }) => feature !== 'intercept');
    const costs = result.rows('convergence').flatMap((row): Point[] => [
      ['Training', row.iteration, row.train_cost],
      ['Held out', row.iteration, row.test_cost],
    ]);
    const [first, last] = [0, -2].map((at) => Number(costs.at(at)?.[2]));
    const yScale = last > first || last < first / 100 ? 'log' : 'linear';
    const descent = lines('Cost at each step', costs, { x: 'Step', y: 'Cost', yScale });
    if (hasWarning(result, 'diverged')) return [descent];
    return [
      bars(
        'Largest coefficients, for one standard deviation of a feature',
        weights.map(({ feature, theta }) => [featureLabel(String(feature)), theta]),
      ),
      descent,
      fitChart(result, outcomeOf(params)),
    ];
  },
};
