import { expect, test } from 'vitest';
import * as json from '../../../support/json-formats.ts';
import { rowsIn, SAME_POSTS, SAME_ROWS, without } from '../../../support/same-posts.ts';
import { imported } from '../../../support/tweets.ts';
import * as write from './layout-writers.ts';
import { csv, gridOf, parquet, xlsx } from './writers.ts';

const each = (record) => SAME_POSTS.map((post) => record(post));
const table = (record, separator = ',') => csv(gridOf(each(record)), separator);
const typed = (post) => ({
  ...write.homeMade(post),
  _id: BigInt(post.id),
  tweet_created: new Date(post.createdAt),
});
const nested = (post) => JSON.parse(JSON.stringify(json.v1(post)).replaceAll('bare:', ''));
const EVERY_KEY = {
  in_reply_to_status_id_str: null,
  in_reply_to_user_id_str: null,
  retweeted_status: null,
  quoted_status: null,
};

const PROFILE = ['author_followers', 'author_friends', 'author_statuses', 'author_verified'];
const COUNTS = ['likes', 'retweets', 'replies', 'quotes'];
const NO_QUOTES = ['quote_of', 'kind'];
// With no id for its original, a retweet keeps its own text, and so the mention in it.
const NO_ORIGINAL = ['retweet_of', 'text', 'mentions'];

test.for([
  [
    'twitteR',
    table(write.twitteR),
    [...PROFILE, ...NO_QUOTES, ...NO_ORIGINAL, 'author_id', 'lang', 'replies', 'quotes'],
  ],
  ['rtweet', table(write.rtweet), []],
  ['twarc-csv', table(write.twarcCsv), []],
  ['twitwi', table(write.twitwi), ['quotes']],
  [
    'tags',
    table(write.tags),
    [...COUNTS, ...NO_QUOTES, ...NO_ORIGINAL, 'lang', 'author_statuses', 'author_verified'],
  ],
  [
    'dmi-tcat',
    table(write.dmiTcat, '\t'),
    [...NO_ORIGINAL, 'replies', 'quotes', 'reply_to_user_id'],
  ],
  [
    'sentiment140',
    csv(each(write.sentiment140)),
    [
      ...PROFILE,
      ...COUNTS,
      ...NO_QUOTES,
      ...NO_ORIGINAL,
      'author_id',
      'lang',
      'client',
      'reply_to',
      'reply_to_user_id',
    ],
  ],
  [
    'x-archive-csv',
    table(write.archive),
    [...PROFILE, ...COUNTS, ...NO_QUOTES, 'author_id', 'author_handle', 'lang'],
  ],
  [
    'twint',
    table(write.twint),
    [...PROFILE, 'client', 'quotes', 'reply_to', 'reply_to_user_id', 'kind'],
  ],
  ['snscrape', table((post) => write.pandas(json.snscrape(post))), []],
  ['rtweet', xlsx({ Posts: gridOf(each(write.rtweet)) }), []],
  ['csv', table(write.homeMade, ';'), []],
  ['csv', table((post) => write.pandas(json.v1(post))), []],
  ['xlsx', xlsx({ Posts: gridOf(each(write.homeMade)) }), []],
  ['parquet', parquet(each(typed)), []],
  ['parquet', parquet(each((post) => ({ ...EVERY_KEY, ...nested(post) }))), []],
  ['json', JSON.stringify(each(write.homeMade)), []],
])('the same posts give the same rows, as %s (%#)', async ([format, content, lacking]) => {
  const { db, report } = await imported(content);
  expect(report).toMatchObject({ records: 4, added: 4, warnings: [], sources: [{ format }] });
  expect(without(rowsIn(db), lacking)).toEqual(without(SAME_ROWS, lacking));
});

test('rtweet shows an original that was not collected', async () => {
  const { db } = await imported(csv(gridOf([write.rtweet(SAME_POSTS[3])])));
  const original = db.prepare('SELECT * FROM posts WHERE embedded AND NOT collected').get();
  expect(original).toMatchObject({ id: SAME_POSTS[0].id, likes: 12, author_handle: 'Wren_Ito' });
});

test('Sentiment140 keeps its label as a column', async () => {
  const { db } = await imported(csv(each(write.sentiment140)));
  expect(db.prepare('SELECT DISTINCT label FROM posts').pluck().all()).toEqual([4]);
});
