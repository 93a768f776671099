import { expect, test } from 'vitest';
import { rowsOf } from '../../../core/contract/table.ts';
import { cells } from '../../support/networks.ts';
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
  const names = ['id', 'label', 'in_degree', 'out_degree', 'triangles', 'component', 'community'];
  expect(cells(tables.nodes, ...names)).toEqual([
    ['1', 'user1', 1, 1, 1, 0, 0],
    ['2', 'user2', 2, 2, 1, 0, 0],
    ['3', 'user3', 1, 1, 1, 0, 0],
    ['8', 'user8', 0, 1, 0, 1, 1],
    ['9', 'user9', 1, 0, 0, 1, 1],
  ]);
  expect(cells(tables.nodes, 'followers', 'friends', 'statuses', 'verified')[0]).toEqual([
    10, 20, 40, 0,
  ]);
  expect(cells(tables.communities, 'community', 'size', 'top_id', 'top_label')).toEqual([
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
  for (const kind of ['retweet', 'hashtag']) {
    expect(analyse(backward.db, 'network', { kind })).toEqual(
      analyse(forward.db, 'network', { kind }),
    );
  }
});

test('a landmark or the end of a path is an id, or a handle of any case and age', async () => {
  const renamed = {
    user: user(1, { screen_name: 'New' }),
    created_at: 'Mon Oct 26 13:00:00 +0000 2020',
  };
  const { db } = await imported([...RETWEETS, tweet(400, renamed)]);
  const { tables, metrics, warnings } = analyse(db, 'network', {
    landmarks: ['9', '@USER9', 'new'],
    from: '@user1',
    to: 'User3',
  });
  expect([...rowsOf(tables.distances)]).toEqual([
    ['8', '9', 1],
    ['9', '9', 0],
    ['1', '1', 0],
    ['2', '1', 2],
    ['3', '1', 1],
  ]);
  expect([...rowsOf(tables.paths)]).toEqual([
    [1, 0, '1', 'New'],
    [1, 1, '2', 'user2'],
    [1, 2, '3', 'user3'],
  ]);
  expect(metrics).toMatchObject({ hops: 2, paths: 1 });
  expect(warnings).toEqual([]);
});

test('a name that fits no account, or several, is not guessed at', async () => {
  const namesake = retweet(500, tweet(501), { user: user(7, { screen_name: 'USER8' }) });
  const { db } = await imported([...RETWEETS, namesake]);
  const result = analyse(db, 'network', { landmarks: ['user8'], from: '1', to: '@nobody' });
  expect(result.warnings).toEqual([
    { code: 'ambiguous-node', message: expect.stringContaining('7 and 8') },
    { code: 'unknown-node', message: expect.stringContaining('"@nobody"') },
  ]);
  expect(result.metrics).toMatchObject({ hops: null, paths: null });
  expect(() => analyse(db, 'network', { from: '1' })).toThrow('A path needs two ends.');
});

test('where only direction is in the way of a path, the warning offers to ignore it', async () => {
  const { db } = await imported(RETWEETS);
  const { warnings, metrics } = analyse(db, 'network', { from: '9', to: '8' });
  expect(metrics).toMatchObject({ hops: null, paths: 0 });
  expect(
    analyse(db, 'network', { from: '9', to: '8', ...warnings[0].fix.params }).metrics.hops,
  ).toBe(1);
  expect(analyse(db, 'network', { from: '9', to: '1' }).warnings).toEqual([
    { code: 'no-path', message: expect.stringContaining('different components') },
  ]);
});
