import { expect, test } from 'vitest';
import { entities, imported, retweet, tweet } from '../../support/tweets.ts';

const column = (db, name) =>
  Object.fromEntries(db.prepare(`SELECT id, ${name} FROM post_facts`).raw().all());
const plan = (db, sql) =>
  db
    .prepare(`EXPLAIN QUERY PLAN ${sql}`)
    .all()
    .map(({ detail }) => detail);

test('counts are real only if they were seen after the birth of the post', async () => {
  const { db } = await imported(
    [tweet(1), retweet(2, tweet(3, { favorite_count: 4 }), { favorite_count: 4 }), tweet(9)],
    [
      tweet(4),
      tweet(5, { favorite_count: 1 }),
      tweet(6, { filter_level: 'low' }),
      tweet(7, { favorite_count: null }),
      retweet(8, tweet(10)),
      tweet(9),
    ],
  );
  expect(column(db, 'roost_real_counts')).toEqual({
    1: 0,
    2: 0,
    3: 1,
    4: 1,
    5: 1,
    6: 0,
    7: 0,
    8: 0,
    9: 1,
    10: 1,
  });
});

test('the age when seen belongs to the highest like count, if that came by stream', async () => {
  const liked = (id, favorite_count) => tweet(id, { favorite_count });
  const at = (time) => ({ filter_level: 'low', created_at: `Sun Oct 25 ${time} +0000 2020` });
  const { db } = await imported([
    retweet(11, liked(1, 9), at('13:01:00')),
    retweet(12, liked(1, 8), at('13:02:00')),
    retweet(13, liked(2, 1), { timestamp_ms: String(Date.parse('2020-10-25T14:00:00.5Z')) }),
    retweet(14, liked(3, 1), at('13:01:00')),
    liked(3, 2),
  ]);
  expect(column(db, 'roost_age_seen')).toMatchObject({ 1: 60, 2: 3600, 3: null, 11: 0 });
});

test('account age is in days, and unknown without a sign-up date', async () => {
  const { db } = await imported([tweet(1), tweet(2, { user: { id_str: '2' } })]);
  expect(column(db, 'roost_account_age')).toEqual({ 1: 298, 2: null });
});

test('entity counts agree with the views', async () => {
  const lists = { hashtags: ['a', 'A'], mentions: [1, 2], links: ['x', 'y', 'z'] };
  const { db } = await imported([retweet(2, tweet(1, { entities: entities(lists) })), tweet(3)]);
  for (const [view, count] of Object.entries({ hashtags: 1, mentions: 2, links: 3 })) {
    const expected = { 1: count, 2: count, 3: 0 };
    expect(column(db, `roost_${view}`)).toEqual(expected);
    expect(column(db, `(SELECT count(*) FROM ${view} WHERE post_id = post_facts.id)`)).toEqual(
      expected,
    );
  }
});

test('a scan reads one table, and lookups use an index', async () => {
  const { db } = await imported([tweet(1)]);
  expect(plan(db, 'SELECT * FROM post_facts')).toEqual(['SCAN roost_posts']);
  for (const lookup of [
    'post_facts WHERE roost_key = 1',
    `post_facts WHERE id = '1'`,
    `post_facts WHERE author_id = '1'`,
    `users WHERE id = '1'`,
    `hashtags WHERE post_id = '1'`,
    `mentions WHERE post_id = '1'`,
    `links WHERE post_id = '1'`,
  ]) {
    expect(plan(db, `SELECT * FROM ${lookup}`)[0], lookup).toMatch(/^SEARCH/);
  }
});
