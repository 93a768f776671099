import { expect, test } from 'vitest';
import { recommendSpec } from '../../../core/contract/analyses/recommend.ts';
import { isHeldOut } from '../../../core/ml/split.ts';
import { cliquePosts, mentioning, records } from '../../support/people.ts';
import { analyse, codesOf } from '../../support/results.ts';
import { imported, retweet, user } from '../../support/tweets.ts';

const SET = { rank: 4, regParam: 0.1, alpha: 5 };
const listed = (db, params) => records(analyse(db, 'recommend', params).tables.recommendations);
const pairsIn = (db) =>
  db
    .prepare(
      `SELECT author_id AS who, user_id AS whom, count(*) AS count
       FROM mentions JOIN posts ON posts.id = post_id WHERE collected GROUP BY 1, 2`,
    )
    .all();

test('the default recommends new accounts of the user’s own group, and says why', async () => {
  const { db } = await imported(cliquePosts(300));
  const { tables, metrics, params, warnings } = analyse(db, 'recommend', { top: 2 });
  const rows = records(tables.recommendations);
  const known = new Set(pairsIn(db).map(({ who, whom }) => `${who} ${whom}`));
  expect(metrics).toMatchObject({ pairs: known.size, accounts: 32 });
  expect(rows).toHaveLength(2 * metrics.users);
  for (const { user_id, recommended_id, because } of rows) {
    expect(recommended_id).not.toBe(user_id);
    expect(known).not.toContain(`${user_id} ${recommended_id}`);
    for (const [, id] of because.matchAll(/@user(\d+)/g))
      expect(known).toContain(`${user_id} ${id}`);
  }
  const first = rows.filter(({ rank }) => rank === 1);
  expect(first.filter((row) => (row.user_id - row.recommended_id) % 4 !== 0)).toEqual([]);
  expect(first.filter(({ because }) => !because.includes('mentions of @user'))).toEqual([]);
  expect(metrics.hitRate).toBeGreaterThan(2 * metrics.baselineHitRate);
  expect([params.rank, params.regParam, params.alpha]).not.toContain(null);
  expect(warnings).toEqual([]);
});

test.each([true, false])('the baseline is judged by the rule (excludeKnown %s)', async (only) => {
  const { db } = await imported(cliquePosts(300));
  const pairs = pairsIn(db);
  const test = pairs.filter(
    ({ who, whom }) => who !== whom && isHeldOut(`${who} ${whom}`, 42, 0.2),
  );
  const train = pairs.filter((pair) => !test.includes(pair));
  const has = (some, a, b) => some.some(({ who, whom }) => who === a && whom === b);
  const total = (id) => train.reduce((sum, one) => sum + (one.whom === id ? one.count : 0), 0);
  const order = [...new Set(train.map(({ whom }) => whom))].sort();
  order.sort((a, b) => total(b) - total(a));
  const users = [...new Set(test.map(({ who }) => who))].filter((id) =>
    train.some(({ who }) => who === id),
  );
  const hits = users.filter((id) =>
    order
      .filter((other) => !only || (other !== id && !has(train, id, other)))
      .slice(0, 5)
      .some((other) => has(test, id, other)),
  );
  expect(analyse(db, 'recommend', { ...SET, excludeKnown: only }).metrics).toMatchObject({
    testUsers: users.length,
    baselineHitRate: hits.length / users.length,
  });
});

test('the lists come from a fit on everything, whatever is held out or read first', async () => {
  const posts = cliquePosts(200);
  const { db } = await imported(posts);
  const unjudged = analyse(db, 'recommend', { ...SET, testShare: 0 });
  expect(unjudged).toMatchObject({ metrics: { hitRate: null, testUsers: 0 }, warnings: [] });
  const rows = records(unjudged.tables.recommendations);
  expect(listed((await imported(posts.reverse())).db, { ...SET, testShare: 0.5 })).toEqual(rows);
  expect(listed(db, { ...SET, user: '@User7' })).toEqual(rows.filter((row) => row.user_id === '7'));
});

test('classic gives every user five, with accounts already mentioned allowed', async () => {
  const { db } = await imported(cliquePosts(200));
  const { tables, metrics } = analyse(db, 'recommend', recommendSpec.presets.classic.params);
  const rows = records(tables.recommendations);
  expect(rows).toHaveLength(5 * metrics.users);
  expect(Object.keys(rows[0]).join()).toMatch(/^user_id,rank,recommended_id,score,because,/);
  expect(rows[0].because).toBe('They already mention it');
  expect(records(tables.loss).filter(({ series }) => series === 'All pairs')).toHaveLength(20);
});

test('a retweet mentions what its original does, and ids keep all their digits', async () => {
  const [big, next] = ['9007199254740993', '9007199254740995'];
  const first = mentioning(1, 1, [big, next]);
  const { db } = await imported([
    first,
    retweet(2, first, { user: user(2) }),
    mentioning(3, 3, [big]),
  ]);
  const result = analyse(db, 'recommend', { user: '3' });
  expect(result.metrics).toMatchObject({ users: 3, accounts: 2, pairs: 5 });
  expect(records(result.tables.recommendations)).toMatchObject([
    { recommended_id: next, recommended_handle: `user${next}` },
  ]);
  expect(analyse(db, 'recommend', { countRetweets: false }).metrics.pairs).toBe(3);
  const said = (name) => analyse(db, 'recommend', { user: name }).warnings[0].message;
  expect(said('1')).toMatch(/^@user1 already mentions every other/);
  expect(said(`user${big}`)).toMatch(/mentions nobody/);
  expect(codesOf(analyse(db, 'recommend', { testShare: 1e-9 }))).toEqual(['not-judged']);
});

test.each([
  { regParam: 1e6, alpha: 0, maxIter: 100 },
  { regParam: 0, alpha: 1e6, rank: 40 },
])('extreme settings give finite scores: %o', async (params) => {
  const { db } = await imported(cliquePosts(60));
  const { tables } = analyse(db, 'recommend', { ...SET, ...params });
  expect(records(tables.recommendations).every(({ score }) => Number.isFinite(score))).toBe(true);
  expect(records(tables.loss).every(({ loss }) => Number.isFinite(loss))).toBe(true);
});
