import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/ml/random.ts';
import { normal } from '../../../core/sample/draws.ts';
import { drawLikes } from '../../../core/sample/likes.ts';
import { LIKE_COEFFICIENTS } from '../../../core/sample/planted.ts';
import {
  bodyOf,
  fullText,
  isOriginal,
  mean,
  sampleTweets,
  shareOf,
  usersOf,
} from './written-sample.ts';

const originals = (await sampleTweets()).filter(isOriginal);
const logLikes = (tweet) => Math.log1p(tweet.favorite_count);

const FEATURES = {
  intercept: () => 1,
  followers: (tweet) => Math.log1p(tweet.user.followers_count),
  hashtags: (tweet) => Math.log1p(bodyOf(tweet).entities.hashtags.length),
  media: (tweet) => Math.log1p(bodyOf(tweet).extended_entities?.media.length ?? 0),
  links: (tweet) => Math.log1p(bodyOf(tweet).entities.urls.length),
  length: (tweet) => Math.log1p([...fullText(tweet)].length),
  reply: (tweet) => Number(tweet.in_reply_to_status_id_str !== null),
  verified: (tweet) => Number(tweet.user.verified),
};

function leastSquares(features, target) {
  const X = new Matrix(originals.map((tweet) => features.map((feature) => feature(tweet))));
  const y = Matrix.columnVector(originals.map(target));
  const precision = inverse(X.transpose().mmul(X));
  const theta = precision.mmul(X.transpose().mmul(y));
  const variance = X.mmul(theta).sub(y).variance();
  return {
    theta: theta.to1DArray(),
    errors: precision.diag().map((value) => Math.sqrt(value * variance)),
    r2: 1 - variance / y.variance(),
  };
}

const fit = leastSquares(Object.values(FEATURES), logLikes);

test.each(Object.keys(LIKE_COEFFICIENTS))('least squares recovers the effect of %s', (name) => {
  const column = Object.keys(FEATURES).indexOf(name);
  const planted = LIKE_COEFFICIENTS[name];
  expect(Math.abs(fit.theta[column] - planted)).toBeLessThan(3 * fit.errors[column]);
  expect(Math.abs(planted)).toBeGreaterThan(4 * fit.errors[column]);
});

test('the model explains over half of the variation, and followers most of that', () => {
  expect(fit.r2).toBeGreaterThan(0.5);
  expect(fit.r2).toBeLessThan(0.65);
  const alone = leastSquares([FEATURES.intercept, FEATURES.followers], logLikes);
  expect(alone.r2).toBeGreaterThan(0.7 * fit.r2);
});

test.each([0.1, 0.7, 3])('whole likes keep a mean log of %d, even near the floor', (expected) => {
  const random = seededRandom(1);
  const likes = Array.from({ length: 200_000 }, () => drawLikes(random, expected, normal(random)));
  expect(likes.every((count) => Number.isInteger(count) && count >= 0)).toBe(true);
  expect(Math.abs(mean(likes.map(Math.log1p)) - expected)).toBeLessThan(0.007);
});

test('account counts go together without being collinear', () => {
  const counts = ['followers', 'friends', 'listed', 'favourites', 'statuses'].map(
    (name) => (tweet) => Math.log1p(tweet.user[`${name}_count`]),
  );
  for (const count of counts) {
    const others = [FEATURES.intercept, ...counts.filter((other) => other !== count)];
    const inflation = 1 / (1 - leastSquares(others, count).r2);
    expect(inflation).toBeGreaterThan(1.1);
    expect(inflation).toBeLessThan(10);
  }
});

test('followers and likes have heavy tails', () => {
  const topShare = (values) => {
    const sorted = [...values].sort((a, b) => b - a);
    return mean(sorted.slice(0, values.length / 100)) / 100 / mean(sorted);
  };
  expect(topShare(usersOf(originals).map((user) => user.followers_count))).toBeGreaterThan(0.2);
  expect(topShare(originals.map((tweet) => tweet.favorite_count))).toBeGreaterThan(0.15);
  expect(shareOf(originals, (tweet) => tweet.favorite_count === 0)).toBeLessThan(0.1);
});
