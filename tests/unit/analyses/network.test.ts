import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { analyse, codesOf, livelyPosts } from '../../support/results.ts';
import { imported, retweet, tweet, user } from '../../support/tweets.ts';

const RETWEETS = [
  [1, 2],
  [1, 2],
  [2, 3],
  [3, 1],
  [2, 2],
  [8, 9],
].map(([from, to], at) =>
  retweet(100 + at, tweet(200 + at, { user: user(to) }), {
    user: user(from),
    lang: from === 8 ? 'fr' : 'en',
  }),
);

test('edges run from the retweeter to the author, and a repeated record counts once', async () => {
  const { db } = await imported([...RETWEETS, RETWEETS[0], tweet(1, { user: user(50) })]);
  const { tables, metrics } = analyse(db, 'network');
  expect([...rowsOf(tables.edges)]).toEqual([
    ['1', '2', 2],
    ['2', '2', 1],
    ['2', '3', 1],
    ['3', '1', 1],
    ['8', '9', 1],
  ]);
  expect([...rowsOf(tables.nodes)]).toEqual([
    ['1', 'user1', 1, 1, 1, 0, 0],
    ['2', 'user2', 2, 2, 1, 0, 0],
    ['3', 'user3', 1, 1, 1, 0, 0],
    ['8', 'user8', 0, 1, 0, 1, 1],
    ['9', 'user9', 1, 0, 0, 1, 1],
  ]);
  expect([...rowsOf(tables.communities)]).toEqual([
    [0, 3, '2', 'user2'],
    [1, 2, '9', 'user9'],
  ]);
  const modularity = expect.closeTo(1 - 0.8 ** 2 - 0.2 ** 2, 9);
  expect(metrics).toEqual({
    nodes: 5,
    edges: 5,
    triangles: 1,
    components: 2,
    communities: 2,
    modularity,
  });
});

test('an account that changed its handle is one node, under the later handle', async () => {
  const renamed = {
    user: user(8, { screen_name: 'renamed' }),
    created_at: 'Mon Oct 26 13:00:00 +0000 2020',
  };
  const { db } = await imported([retweet(300, RETWEETS[5].retweeted_status, renamed), RETWEETS[5]]);
  const nodes = [...rowsOf(analyse(db, 'network').tables.nodes)];
  expect(nodes.map(([, label]) => label)).toEqual(['renamed', 'user9']);
});

test('only the selected retweets make edges', async () => {
  const { db } = await imported(RETWEETS);
  expect([...rowsOf(analyse(db, 'network', {}, `lang = 'fr'`).tables.edges)]).toEqual([
    ['8', '9', 1],
  ]);
  expect(codesOf(analyse(db, 'network', {}, `lang = 'de'`))).toEqual(['no-edges']);
});

test('the order of the records changes nothing', async () => {
  const [forward, backward] = [
    await imported(livelyPosts(150)),
    await imported(livelyPosts(150).reverse()),
  ];
  expect(analyse(backward.db, 'network')).toEqual(analyse(forward.db, 'network'));
});
