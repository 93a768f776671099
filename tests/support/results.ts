import { expect } from 'vitest';
import { runRecipe } from '../../core/analyses/registry.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { entities, retweet, tweet, user } from './tweets.ts';

/** A selection that never ends, for work that has to be cancelled or killed. */
export const ENDLESS =
  '(WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n) > 0';

export function analyse(db, analysis, params = {}, where = null) {
  return runRecipe(db, { analysis, params, where }, () => {}).result;
}

export const column = (table, name) => Array.from(table.find((one) => one.name === name).values);
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Relative to the expected value, or absolute where that is below 1. */
export function expectClose(actual, expected, tolerance = 1e-9) {
  const [found, wanted] = [actual, expected].map((one) => (one.length >= 0 ? [...one] : [one]));
  expect(found).toHaveLength(wanted.length);
  const errors = wanted.map(
    (value, at) => Math.abs(found[at] - value) / Math.max(1, Math.abs(value)),
  );
  expect(Math.max(0, ...errors), `${found} against ${wanted}`).toBeLessThanOrEqual(tolerance);
}

/** `count` originals whose likes grow with their author's followers, each followed by a retweet. */
export function livelyPosts(count, seed = 1) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const accounts = Array.from({ length: 40 }, (_, at) =>
    user(at + 1, {
      followers_count: Math.floor(Math.exp(2 + 6 * random())),
      friends_count: below(900),
      favourites_count: below(5000),
      statuses_count: below(9000),
      listed_count: below(50),
    }),
  );
  return Array.from({ length: count }, (_, at) => {
    const author = accounts[below(40)];
    const original = tweet(1000 + at, {
      user: author,
      text: `Post ${at}${' word'.repeat(below(20))}`,
      entities: entities({ hashtags: ['a', 'b', 'c'].slice(below(4)) }),
      favorite_count: Math.ceil(Math.sqrt(author.followers_count) * (0.5 + random())),
      retweet_count: 1 + below(9),
    });
    return [original, retweet(100_000 + at, original, { user: accounts[below(40)] })];
  }).flat();
}
