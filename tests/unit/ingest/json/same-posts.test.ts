import { expect, test } from 'vitest';
import * as write from '../../../support/json-formats.ts';
import {
  ROBIN,
  rowsIn,
  SAME_POSTS,
  SAME_ROWS,
  without,
  WREN,
} from '../../../support/same-posts.ts';
import { imported } from '../../../support/tweets.ts';

const { stringify } = write;
const each = (record) => SAME_POSTS.map((post) => record(post));
const lines = (record) => each((post) => stringify(record(post))).join('\n');
const includes = { users: [WREN, ROBIN].map(write.v2User), tweets: [write.v2(SAME_POSTS[0])] };

const PROFILE = ['author_followers', 'author_friends', 'author_statuses', 'author_verified'];
const NO_AUTHOR = ['author_handle', ...PROFILE];

const shell = (post) =>
  stringify({ ...write.v1(post), id_str: undefined }, 2)
    .replace(/"id": (\d+)/g, '"id": NumberLong("$1")')
    .replace('{', `/* 1 */\n{\n  "_id": ObjectId("5805829815a5b31227a095da"),`);

test.for([
  ['v1.1 lines', 'twitter-v1', lines(write.v1), []],
  ['a v1.1 array', 'twitter-v1', stringify(each(write.v1)), []],
  ['an indented v1.1 array', 'twitter-v1', stringify(each(write.v1), 4), []],
  ['v1.1 objects end to end', 'twitter-v1', each((post) => stringify(write.v1(post))).join(''), []],
  ['v1.1 objects in quotes', 'twitter-v1', lines((post) => stringify(write.v1(post))), []],
  ['a search page', 'twitter-v1', stringify({ statuses: each(write.v1), search_metadata: {} }), []],
  ['a list under any key', 'twitter-v1', stringify({ owls: { found: each(write.v1) } }), []],
  ['posts keyed by id', 'twitter-v1', stringify({ ...each(write.v1) }), []],
  ['Elasticsearch hits', 'twitter-v1', lines((post) => ({ _source: write.v1(post) })), []],
  ['the MongoDB shell', 'twitter-v1', each(shell).join('\n'), []],
  ['Grailbird', 'grailbird', `Grailbird.data.tweets_2020_10 = \n${stringify(each(write.v1))}`, []],
  ['a v2 page', 'twitter-v2', stringify({ data: each(write.v2), includes, errors: [{}] }), []],
  ['a bare v2 page', 'twitter-v2', stringify({ data: each(write.v2) }), NO_AUTHOR],
  ['a v2 stream', 'twitter-v2', lines((post) => ({ data: write.v2(post), includes })), []],
  ['flattened v2', 'twitter-v2', lines(write.v2Flat), []],
  [
    'flat JSON',
    'flat-json',
    stringify(each(write.flat), 1),
    [...NO_AUTHOR, 'lang', 'client', 'replies', 'quotes', 'quote_of', 'kind'],
  ],
  ['snscrape', 'snscrape', lines(write.snscrape), []],
  ['early snscrape', 'snscrape', lines((post) => write.snscrape(post, true)), []],
  ['twint', 'twint', lines(write.twint), [...PROFILE, 'client', 'quotes', 'reply_to', 'kind']],
  ...[false, true].map((moved) => [
    moved ? 'later Zeeschuimer' : 'Zeeschuimer',
    'zeeschuimer',
    lines((post) => ({ source_platform: 'twitter.com', data: write.graphql(post, moved) })),
    [],
  ]),
  ['Mastodon', 'mastodon', stringify(each(write.toot)), ['author_verified']],
])('the same posts give the same rows from %s', async ([, format, content, lacking]) => {
  const { db, report } = await imported(content);
  expect(report).toMatchObject({ records: 4, added: 4, warnings: [], sources: [{ format }] });
  expect(without(rowsIn(db), lacking)).toEqual(without(SAME_ROWS, lacking));
});

test('an X archive gives the same rows, but for what it leaves out of retweets and quotes', async () => {
  const parts = stringify(each((post) => ({ tweet: write.archived(post) })));
  const { db } = await imported(`window.YTD.tweets.part0 = ${parts}`);
  const lacking = [...NO_AUTHOR, 'author_id', 'replies', 'quotes'];
  const [original, reply, quote, retweet] = SAME_ROWS;
  const expected = [
    ...[original, reply, { ...quote, kind: 'post', quote_of: null }],
    { ...retweet, retweet_of: null, text: SAME_POSTS[3].text, mentions: [WREN.handle] },
  ];
  expect(without(rowsIn(db), lacking)).toEqual(without(expected, lacking));
});

const COUNTS = ['likes', 'retweets', 'replies', 'quotes'];

test.for([
  ['a feed', stringify({ feed: each(write.skyFeedItem), cursor: 'next' }), []],
  ['the firehose', lines(write.skyEvent), ['author_handle', 'lang', ...COUNTS]],
])('Bluesky gives the same rows from %s, under its own ids', async ([, content, absent]) => {
  const { db } = await imported(content);
  const lacking = [...PROFILE, 'client', ...absent];
  const plain = JSON.stringify(rowsIn(db)).replace(/at:\/\/[^"]*\/|did:plc:/g, '');
  const unknownCounts = Object.fromEntries(COUNTS.map((name) => [name, null]));
  const expected = SAME_ROWS.map((row) => (row.retweet_of ? { ...row, ...unknownCounts } : row));
  expect(without(JSON.parse(plain), lacking)).toEqual(without(expected, lacking));
});
