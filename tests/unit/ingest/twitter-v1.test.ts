import { expect, test } from 'vitest';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

const rows = (db, sql) => db.prepare(sql).raw().all();

test('a post fills the columns of the views, in their published order', async () => {
  const { db } = await imported([
    tweet(7, {
      user: user(3, { verified: true }),
      favorite_count: 5,
      retweet_count: 4,
      reply_count: 3,
      quote_count: 2,
      in_reply_to_status_id_str: '6',
      in_reply_to_user_id_str: '2',
      entities: entities({ hashtags: ['Owls'], mentions: [2], links: ['https://example.org/a'] }),
    }),
  ]);
  const row = (view) => Object.entries(db.prepare(`SELECT * FROM ${view}`).get());
  expect(row('posts')).toEqual(
    Object.entries({
      id: '7',
      author_id: '3',
      author_handle: 'user3',
      text: 'Post 7',
      created_at: '2020-10-25T13:00:00Z',
      lang: 'en',
      kind: 'reply',
      retweet_of: null,
      reply_to: '6',
      quote_of: null,
      reply_to_user_id: '2',
      likes: 5,
      retweets: 4,
      replies: 3,
      quotes: 2,
      truncated: 0,
      client: 'Perch',
      collected: 1,
      embedded: 0,
      author_followers: 10,
      author_friends: 20,
      author_listed: 1,
      author_favourites: 30,
      author_statuses: 40,
      author_verified: 1,
      author_geo_enabled: 0,
      author_profile_background_tile: 0,
      author_profile_use_background_image: 1,
      author_default_profile: 0,
    }),
  );
  expect(row('users').join(' ')).toBe(
    'id,3 handle,user3 name,User 3 followers,10 friends,20 listed,1 favourites,30 statuses,40 verified,1',
  );
  expect(row('hashtags').join(' ')).toBe('post_id,7 tag,owls');
  expect(row('links').join(' ')).toBe('post_id,7 url,https://example.org/a');
  expect(db.prepare('SELECT * FROM mentions').all()).toEqual([
    { post_id: '7', user_id: '2', handle: 'user2' },
  ]);
});

test('what a record does not say, or says in the wrong type, is NULL', async () => {
  const { db } = await imported([
    { id_str: '1', text: 'Bare', user: null, favorite_count: [], lang: 4, truncated: {} },
  ]);
  const known = Object.entries(db.prepare('SELECT * FROM posts').get()).filter(
    ([, value]) => value !== null,
  );
  expect(known.map(([name]) => name)).toEqual(['id', 'text', 'kind', 'collected', 'embedded']);
});

test('ids given only as bare numbers stay exact, and digits in text are left alone', async () => {
  const { db, report } = await imported([
    '{"id":1320349384756123457,"text":"a \\" 1320349384756123457","user":{"id":9007199254740993},' +
      '"in_reply_to_status_id":1320349384756123001,"favorite_count":12}',
    '{"id":1320349384756123458,"text":"b","user":{"id":5}}',
  ]);
  expect(report.warnings).toEqual([]);
  expect(rows(db, 'SELECT id, author_id, reply_to, likes, text FROM posts')).toEqual([
    [
      '1320349384756123457',
      '9007199254740993',
      '1320349384756123001',
      12,
      'a " 1320349384756123457',
    ],
    ['1320349384756123458', '5', null, null, 'b'],
  ]);
});

test('records with rounded or absent ids are kept apart, and added only once', async () => {
  const records = [
    tweet('8.01E+17', { text: 'one' }),
    tweet('8.01E+17', { text: 'two' }),
    tweet('8.01E+17', { text: 'two' }),
    '{"id":8.01e+17,"text":"three","user":{"id":5}}',
    tweet(0, { id_str: undefined, text: 'four' }),
  ];
  const { db, report } = await imported(records, [...records, tweet(9)]);
  expect(report.sources.map(({ added }) => added)).toEqual([5, 1]);
  expect(report.warnings.map(({ code }) => code)).toEqual(['ids-rounded']);
  expect(rows(db, 'SELECT count(*) FROM posts')).toEqual([[6]]);
});

test("Python's NaN is unknown, and its floats are ids only where they are exact", async () => {
  const { db, report } = await imported([
    '{"id_str":"1","text":"NaN, Infinity","favorite_count":NaN,"retweet_count":-Infinity}',
    '{"id_str":"2.0","text":"b","favorite_count":3.0,"in_reply_to_status_id":9007199254740994.0}',
  ]);
  expect(report.warnings).toEqual([]);
  expect(rows(db, 'SELECT id, text, likes, retweets, reply_to FROM posts')).toEqual([
    ['1', 'NaN, Infinity', null, null, null],
    ['2', 'b', 3, null, null],
  ]);
});

test('a comma after the last item is passed over, but kept in text', async () => {
  const { db } = await imported(['{"id_str":"1","text":"a,} \\",]","coordinates":[1,2, ],}']);
  expect(rows(db, 'SELECT text FROM posts')).toEqual([['a,} ",]']]);
});

test("MongoDB's wrapped ids, counts and dates are read", async () => {
  const { db } = await imported([
    tweet(0, {
      id_str: undefined,
      id: { $numberLong: '1320349384756123457' },
      favorite_count: { $numberInt: '7' },
      created_at: { $date: { $numberLong: '1603630800000' } },
    }),
    tweet(2, { created_at: { $date: '2020-10-25T14:00:00.000Z' } }),
  ]);
  expect(rows(db, 'SELECT id, likes, created_at FROM posts')).toEqual([
    ['1320349384756123457', 7, '2020-10-25T13:00:00Z'],
    ['2', 0, '2020-10-25T14:00:00Z'],
  ]);
});

test('an author known only by handle has one id, whatever the case', async () => {
  const by = (id, screen_name) => tweet(id, { user: { screen_name } });
  const { db } = await imported([by(1, 'Wren'), by(2, 'wREN'), by(3, 'Robin')]);
  expect(rows(db, 'SELECT count(author_id), count(DISTINCT author_id) FROM posts')).toEqual([
    [3, 2],
  ]);
});

test('the full text comes with its own entities, and media are not links', async () => {
  const { db } = await imported([
    tweet(1, {
      text: 'Cut…',
      truncated: true,
      entities: entities({ links: ['https://example.org/the-rest'] }),
      extended_tweet: {
        full_text: 'Cut no more',
        entities: { ...entities({ hashtags: ['late'] }), media: [{ url: 'https://t.co/p' }] },
        extended_entities: { media: [{}, {}, {}] },
      },
    }),
    tweet(2, { text: undefined, full_text: 'From full_text' }),
  ]);
  expect(
    rows(db, 'SELECT text, truncated, roost_hashtags, roost_links, roost_media FROM post_facts'),
  ).toEqual([
    ['Cut no more', 1, 1, 0, 3],
    ['From full_text', 0, 0, 0, 0],
  ]);
});

test('HTML entities are decoded once, in a retweet too', async () => {
  const original = tweet(1, { text: '&lt;3 &amp;amp; ?a=1&copy=2 \ud83d' });
  const { db } = await imported([retweet(2, original)]);
  const text = '<3 &amp; ?a=1&copy=2 \ufffd';
  expect(rows(db, 'SELECT text FROM posts')).toEqual([[text], [text]]);
});

test('hashtags are case-folded, and listed once per post', async () => {
  const hashtags = ['Straße', 'STRASSE', 'ΟΔΟΣ', 'οδος', 'ılık', 'Café', 'Cafe\u0301', '2020年'];
  const { db } = await imported([tweet(1, { entities: entities({ hashtags }) })]);
  expect(rows(db, 'SELECT tag FROM hashtags').flat()).toEqual([
    'strasse',
    'οδοσ',
    'ılık',
    'café',
    '2020年',
  ]);
});

test('with no entities in the record, they are taken from the text', async () => {
  const text = '@Wren see https://example.org/#top. #हिन्दी #1 wren@example.org';
  const { db } = await imported([tweet(1, { text, entities: undefined })]);
  expect(rows(db, 'SELECT tag, handle, url FROM hashtags, mentions, links')).toEqual([
    ['हिन्दी', 'Wren', 'https://example.org/#top'],
  ]);
});

test('posts inside posts are kept at any depth, and a missing one leaves its reference', async () => {
  const inner = tweet(1, { quoted_status_id_str: '99' });
  const quote = tweet(2, { quoted_status: inner, user: user(5) });
  const { db } = await imported([retweet(3, quote), quote]);
  expect(
    rows(
      db,
      `SELECT id, kind, retweet_of, quote_of, roost_retweeted_user_id, collected, embedded
       FROM post_facts ORDER BY id`,
    ),
  ).toEqual([
    ['1', 'quote', null, '99', null, 0, 1],
    ['2', 'quote', null, '1', null, 1, 1],
    ['3', 'retweet', '2', null, '5', 1, 0],
  ]);
});

test('a record nested past the limit is rejected, and leaves nothing behind', async () => {
  const level = '{"id_str":"2","text":"","quoted_status":';
  const { db, report } = await imported([
    tweet(1),
    `${level.repeat(20_000)}0${'}'.repeat(20_000)}`,
  ]);
  expect(report.sources[0].rejections).toEqual([{ line: 2, reason: expect.stringMatching(/256/) }]);
  expect(rows(db, 'SELECT id FROM posts')).toEqual([['1']]);
});

test('a date that cannot be read is NULL, with a warning that gives the line', async () => {
  const { db, report } = await imported([tweet(1), tweet(2, { created_at: '03/04/2020' })]);
  expect(rows(db, `SELECT created_at FROM posts WHERE id = '2'`)).toEqual([[null]]);
  expect(report.warnings).toEqual([
    { code: 'dates-unread', message: expect.stringContaining('line 2') },
  ]);
});
