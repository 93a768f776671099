import { expect, test } from 'vitest';
import { patternPosts } from '../../../core/analyses/registry.ts';
import { rowsOf } from '../../../core/contract/table.ts';
import { minePatterns } from '../../../core/ml/patterns/mine.ts';
import { engineWith } from '../../support/engine.ts';
import { cells, workspaceOf } from '../../support/networks.ts';
import { analyse, column } from '../../support/results.ts';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

const post = (id, author, listed) => tweet(id, { user: user(author), entities: entities(listed) });
const POSTS = [
  post(1, 1, { hashtags: ['Owl', 'tit', 'OWL'], mentions: [2, 3] }),
  post(2, 1, { hashtags: ['wren'], links: ['https://WWW.a.example/1', 'http://a.example/2'] }),
  post(3, 2, { hashtags: ['owl', 'tit'], links: ['https://b.example', 'https://a.example'] }),
  post(4, 3, { hashtags: ['owl'], mentions: [2, 2] }),
  post(5, 4, { links: ['https://twitter.com/i/web/status/5'] }),
];
const contents = ({ tables }) => Object.fromEntries(cells(tables.predictions, 'id', 'items'));

test('settings make one basket for each collected post that has any', async () => {
  const { db } = await imported([
    tweet(1, { user: user(1, { verified: true }), truncated: true }),
    tweet(2, { user: user(2, { verified: true }) }),
    retweet(3, tweet(9, { user: user(9, { geo_enabled: true }) }), { user: user(3) }),
    tweet(4, { user: user(4, { profile_use_background_image: false }) }),
  ]);
  const { params, metrics, tables } = analyse(db, 'patterns');
  const image = 'profile_use_background_image';
  expect(params).toMatchObject({ minSupport: 0.5, minConfidence: 0.6 });
  expect(metrics).toMatchObject({ baskets: 3, itemsets: 3, rules: 2, predicted: 1 });
  expect([...rowsOf(tables.rules)]).toEqual([
    ['verified', image, 1, 1, 2 / 3, 2],
    [image, 'verified', 2 / 3, 1, 2 / 3, 2],
  ]);
  expect([...rowsOf(tables.predictions)]).toEqual([
    ['1', `${image} truncated verified`, ''],
    ['2', `${image} verified`, ''],
    ['3', image, 'verified'],
  ]);
});

test.each([
  ['hashtags', 'post', { 1: 'owl tit', 2: 'wren', 3: 'owl tit', 4: 'owl' }],
  ['hashtags', 'user', { 1: 'owl tit wren', 2: 'owl tit', 3: 'owl' }],
  ['mentions', 'post', { 1: '@user2 @user3', 4: '@user2' }],
  ['domains', 'post', { 2: 'a.example', 3: 'a.example b.example' }],
])('%s for each %s, in any order of the files', async (items, per, expected) => {
  const run = async (posts) => analyse((await imported(posts)).db, 'patterns', { items, per });
  const result = await run(POSTS);
  expect(contents(result)).toEqual(expected);
  expect(await run([...POSTS].reverse())).toEqual(result);
});

test('two accounts with one handle are two items', async () => {
  const named = (id) => tweet(id, { user: user(id, { screen_name: 'ann' }) });
  const { db } = await imported([named(7), named(8), post(1, 1, { mentions: [7, 8] })]);
  expect(contents(analyse(db, 'patterns', { items: 'mentions' }))).toEqual({ 1: '@ann @ann~2' });
});

test('flag columns are items, and other columns are refused', async () => {
  const db = await workspaceOf({
    'posts.csv': [
      'id,screen_name,text,created_at,on tour,paid,score',
      '1,ann,One,2020-10-25T13:00:00Z,yes,1,0',
      '2,ann,Two,2020-10-25T13:00:00Z,no,1,7',
      '3,bob,Three,2020-10-25T13:00:00Z,,0,1',
    ].join('\n'),
  });
  const touring = db.prepare(`SELECT name FROM pragma_table_info('posts') WHERE name LIKE 'on%'`);
  const run = (...columns) => analyse(db, 'patterns', { items: 'columns', columns });
  expect(contents(run(touring.pluck().get(), 'PAID', 'paid'))).toEqual({
    1: 'on_tour paid',
    2: 'paid',
  });
  expect(() => run('score')).toThrow('"score" is not a flag: it holds "7"');
  expect(() => run('nothing')).toThrow('no column "nothing"');
  expect(() => run()).toThrow('need from 1 to 100 columns');
  expect(() => analyse(db, 'patterns')).toThrow('No post has an account setting');
});

test('the automatic support rises above tags that would give millions of sets', async () => {
  const spam = Array.from({ length: 25 }, (_, at) => `tag${at}`);
  const { db } = await imported(
    Array.from({ length: 50 }, (_, at) =>
      post(at + 1, 1, { hashtags: at < 5 ? spam : ['a', 'b'] }),
    ),
  );
  const { params, tables } = analyse(db, 'patterns', { items: 'hashtags' });
  expect(params.minSupport).toBe(0.2);
  expect(column(tables.itemsets, 'items')).toEqual(['a', 'a b', 'b']);
});

test('the window gets baskets that give the run’s tables, and the posts behind a rule', async () => {
  const { ask } = await engineWith(POSTS);
  const params = { items: 'hashtags', minSupport: 0.5, minConfidence: 0.5, maxItemsets: 100 };
  const recipe = { analysis: 'patterns', params };
  const live = minePatterns(await ask('analysis.prepare', { recipe }), params);
  const run = await ask('analysis.run', { recipe });
  const table = { kind: 'result', run: run.id, table: 'rules' };
  const { rows } = await ask('table.page', { table, sort: null, offset: 0, limit: 10 });
  expect(rows).toHaveLength(2);
  expect(rows).toEqual([...rowsOf(live.tables.rules)]);

  expect(await ask('patterns.posts', { recipe, items: ['owl', 'tit'] })).toMatchObject({
    total: 2,
    posts: [{ id: '3', author_handle: 'user2' }, { id: '1' }],
  });
});

test('the posts behind an itemset follow the selection and the kind of basket', async () => {
  const { db } = await imported([
    ...POSTS,
    post(6, 1, { hashtags: ['jay'] }),
    ...Array.from({ length: 60 }, (_, at) => post(100 + at, 5, { hashtags: ['jay'] })),
  ]);
  const behind = (items, per, where) => {
    const recipe = { analysis: 'patterns', params: { items: 'hashtags', per }, where };
    const { total, posts } = patternPosts(db, recipe, items, () => {});
    return [total, posts.map(({ id }) => id)];
  };
  expect(behind(['owl', 'tit'], 'post', `author_id = '1'`)).toEqual([1, ['1']]);
  expect(behind(['owl', 'wren'], 'user')).toEqual([2, ['2', '1']]);
  expect(behind(['owl', 'unknown'], 'post')).toEqual([0, []]);
  expect(behind(['jay'], 'post')).toMatchObject([61, { length: 50 }]);
});

test('retweets can be left out of the baskets', async () => {
  const { db } = await imported([POSTS[0], retweet(7, POSTS[0], { user: user(7) })]);
  const ids = (countRetweets) =>
    Object.keys(contents(analyse(db, 'patterns', { items: 'hashtags', countRetweets })));
  expect([ids(true), ids(false)]).toEqual([['1', '7'], ['1']]);
});

test.each([
  [{ minSupport: 0.9 }, 'no-itemsets'],
  [{ minSupport: 0.7 }, 'no-rules'],
])('the fix for %o, which warns %s, gives rules', async (thresholds, code) => {
  const { db } = await imported(POSTS);
  const params = { items: 'hashtags', ...thresholds };
  const [warning] = analyse(db, 'patterns', params).warnings;
  expect(warning.code).toBe(code);
  expect(analyse(db, 'patterns', { ...params, ...warning.fix.params }).metrics.rules).toBe(2);
});
