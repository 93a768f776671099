import { expect, test } from 'vitest';
import { prepareRecipe } from '../../../core/analyses/registry.ts';
import { LIKES_FEATURES } from '../../../core/contract/analyses/likes-features.ts';
import { likesSpec } from '../../../core/contract/analyses/likes.ts';
import { resolveParams } from '../../../core/contract/analysis.ts';
import { fitLikes } from '../../../core/ml/likes/fit.ts';
import { poseProblem } from '../../../core/ml/likes/problem.ts';
import { analyse, codesOf, column, expectClose, livelyPosts } from '../../support/results.ts';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

const STREAMED = { timestamp_ms: String(Date.UTC(2020, 9, 25, 13)) };
const predictionsOf = (...call) => analyse(...call).tables.predictions;

test('each feature has the value that can be read off the post', async () => {
  const author = user(77, {
    followers_count: 11,
    friends_count: 12,
    favourites_count: 13,
    statuses_count: 14,
    listed_count: 15,
    verified: true,
  });
  const rich = tweet(1, {
    user: author,
    text: 'good 🐦 &amp;\n#a',
    entities: {
      ...entities({
        hashtags: ['a', 'A', 'b'],
        mentions: [5, 6, 7],
        links: ['https://example.org'],
      }),
      media: [{ id_str: '9' }],
    },
    in_reply_to_status_id_str: '8',
    favorite_count: 3,
    retweet_count: 4,
  });
  const plain = tweet(2, {
    user: user(5, { friends_count: -1 }),
    created_at: 'Mon Jan 06 01:00:00 +0000 2020',
    quoted_status_id_str: '1',
  });
  const { db } = await imported([
    retweet(3, rich, { timestamp_ms: String(Date.UTC(2020, 9, 25, 15, 30)) }),
    retweet(4, plain),
  ]);
  const expected = {
    length: [11, 6],
    words: [4, 2],
    hashtags: [2, 0],
    mentions: [3, 0],
    links: [1, 0],
    media: [1, 0],
    reply: [1, 0],
    quote: [0, 1],
    hour: [13, 1],
    weekday: [6, 0],
    // VADER rates "good" 1.9, and the score is x / √(x² + 15) to four places.
    sentiment: [0.4404, 0],
    post_age: [2.5, NaN],
    followers: [11, 10],
    friends: [12, NaN],
    favourites: [13, 30],
    statuses: [14, 40],
    listed: [15, 1],
    verified: [1, 0],
    account_age: [298, 4.5],
    author_id: [77, 5],
    retweets: [4, 0],
  };
  const features = [...Object.keys(LIKES_FEATURES), 'retweets'];
  const table = predictionsOf(db, 'likes', { features, testShare: 0 });
  expect(column(table, 'id')).toEqual(['1', '2']);
  expect(Object.fromEntries(features.map((name) => [name, column(table, name)]))).toEqual(expected);
});

test('each choice of rows takes the posts that it names', async () => {
  const stream = [tweet(1, STREAMED), retweet(2, tweet(3, { favorite_count: 5 }), STREAMED)];
  const search = [tweet(4, { favorite_count: 2 }), tweet(5), tweet(6, { favorite_count: null })];
  const { db } = await imported(stream, search);
  const idsOf = (rows) => column(predictionsOf(db, 'likes', { rows, testShare: 0 }), 'id').sort();
  expect(idsOf('originals')).toEqual(['3', '4', '5']);
  expect(idsOf('embedded')).toEqual(['3']);
  expect(idsOf('collected')).toEqual(['1', '2', '4', '5']);
});

test('copies of one text, and its retweets, stay on one side of the split', async () => {
  const posts = Array.from({ length: 300 }, (_, at) =>
    tweet(at + 1, { text: `A text long enough to be cut, ${at % 60}`, favorite_count: at }),
  );
  const { db } = await imported([...posts, ...posts.map((post, at) => retweet(1001 + at, post))]);
  const table = predictionsOf(db, 'likes', { rows: 'collected' });
  const splits = column(table, 'split');
  const sides = column(table, 'id').map((id, row) => `${((id % 1000) - 1) % 60} ${splits[row]}`);
  expect([sides.length, new Set(sides).size, new Set(splits).size]).toEqual([600, 60, 2]);
});

test('the tables agree with the metrics', async () => {
  const { db } = await imported(livelyPosts(200));
  const { tables, metrics, warnings } = analyse(db, 'likes');
  const [split, actual, predicted] = ['split', 'actual', 'predicted'].map((name) =>
    column(tables.predictions, name),
  );
  const costOf = (side) => {
    const rows = [...split.keys()].filter((row) => split[row] === side);
    return (
      rows.reduce((sum, row) => sum + (predicted[row] - actual[row]) ** 2, 0) / rows.length / 2
    );
  };
  expectClose([metrics.trainCost, metrics.testCost], [costOf('train'), costOf('test')]);
  expect(column(tables.convergence, 'iteration')).toEqual([
    ...Array(metrics.iterations + 1).keys(),
  ]);
  expect(column(tables.convergence, 'test_cost').at(-1)).toBe(metrics.testCost);
  expect(column(tables.coefficients, 'feature').slice(0, 2)).toEqual(['intercept', 'followers']);
  expect(warnings).toEqual([]);
});

test('with nothing held out, the figures are those of the training rows', async () => {
  const { db } = await imported(livelyPosts(60));
  const { metrics, tables, warnings } = analyse(db, 'likes', { testShare: 0 });
  expect(metrics).toMatchObject({ rows: 60, testRows: 0, testCost: null, testBaselineCost: null });
  expectClose(metrics.r2, 1 - metrics.trainCost / metrics.baselineCost);
  expect(new Set(column(tables.convergence, 'test_cost'))).toEqual(new Set([NaN]));
  expect(warnings).toEqual([]);
});

test.each([
  {},
  likesSpec.presets.audience.params,
  { features: ['sentiment', 'words', 'retweets'] },
])('fitting prepared data gives exactly the figures of a run (case %#)', async (given) => {
  const { db } = await imported(livelyPosts(100));
  const params = resolveParams(likesSpec, given);
  const { data, otherColumns } = prepareRecipe(db, { analysis: 'likes', params }, () => {});
  const fit = fitLikes(poseProblem(structuredClone(data), params.features), params);
  expect(fit.metrics).toEqual(analyse(db, 'likes', params).metrics);
  expect(otherColumns).toContain('retweets');
});

test('the fix for posts caught at birth finds the real counts', async () => {
  const retweets = livelyPosts(200).filter((post) => post.retweeted_status);
  const { db } = await imported(retweets.map((post) => ({ ...post, ...STREAMED })));
  const { warnings } = analyse(db, 'likes', { rows: 'collected' });
  expect(codesOf({ warnings })).toEqual(['constant-target']);
  expect(analyse(db, 'likes', warnings[0].fix.params).warnings).toEqual([]);
});

test('a selection that picks rows at random gives whole tables', async () => {
  const { db } = await imported(livelyPosts(200));
  for (let attempt = 0; attempt < 5; attempt++) {
    const { tables, metrics } = analyse(db, 'likes', {}, 'random() % 2 = 0');
    const lengths = new Set(tables.predictions.map(({ values }) => values.length));
    expect(lengths).toEqual(new Set([metrics.rows]));
  }
});

test.each([
  ['None of these posts records its number of replies', [tweet(1)], { target: 'replies' }],
  ['a stream catches posts at birth', [tweet(1, STREAMED)], {}],
  ['No original embedded', [tweet(1, { favorite_count: 1 })], { rows: 'embedded' }],
  ['No collected post', [retweet(2, tweet(1), { favorite_count: null })], { rows: 'collected' }],
  ['leaves none to train on', [tweet(1, { favorite_count: 1 })], { testShare: 0.95 }],
  ['no numbers for lang', livelyPosts(9), { features: ['length', 'lang'] }],
])('unsuitable data is told "%s"', async (sentence, posts, params) => {
  const { db } = await imported(posts);
  expect(() => analyse(db, 'likes', params)).toThrow(
    expect.objectContaining({ code: 'unsuitable', message: expect.stringContaining(sentence) }),
  );
});

test('a feature’s name is never read as SQL', async () => {
  const { db } = await imported(livelyPosts(5));
  expect(() => analyse(db, 'likes', { features: ['likes + 1'] })).toThrow('There is no feature');
});
