import { expect, test } from 'vitest';
import { accountFrom, archiveRole } from '../../../../core/ingest/formats/x-archive.ts';
import * as write from '../../../support/json-formats.ts';
import { SAME_POSTS, WREN } from '../../../support/same-posts.ts';
import { imported, jsonLines } from '../../../support/tweets.ts';
import { read } from './reading.ts';

const { stringify } = write;
const [original, reply, quote, retweet] = SAME_POSTS;
const rows = (db, sql) => db.prepare(sql).raw().all();
const only = async (record) => (await read(stringify(record))).observations[0];

test('posts in includes are embedded and not collected, even if nothing refers to them', async () => {
  const includes = { tweets: [write.v2(original), write.v2(quote)], users: [write.v2User(WREN)] };
  const { db, report } = await imported([{ data: [write.v2(retweet)], includes }]);
  expect(report).toMatchObject({ records: 1, added: 1 });
  expect(rows(db, 'SELECT id, collected, embedded, author_handle FROM posts ORDER BY id')).toEqual([
    [original.id, 0, 1, WREN.handle],
    [quote.id, 0, 1, null],
    [retweet.id, 1, 0, null],
  ]);
});

test.for([
  ['v2', { data: write.v2(quote), errors: [{ title: 'Not Found Error' }] }],
  ['snscrape', { ...write.snscrape(quote), quotedTweet: { id: original.id } }],
  ['Mastodon', { ...write.toot(quote), quote: { quoted_status_id: original.id } }],
  [
    'Zeeschuimer',
    {
      ...write.graphql(quote),
      core: undefined,
      quoted_status_result: { result: { __typename: 'TweetTombstone' } },
      legacy: { full_text: quote.text, quoted_status_id_str: original.id },
    },
  ],
])('in %s, a deleted post leaves its reference alone', async ([, record]) => {
  expect(await only(record)).toMatchObject({ post: { quoteOf: original.id }, embedded: [] });
});

test('a long post has its whole text and that text’s own entities, escaped or not', async () => {
  for (const text of ['Long & #late', 'Long &amp; #late']) {
    const result = { text, entity_set: { hashtags: [{ text: 'late' }] } };
    const records = [
      { ...write.v2(original), note_tweet: { text, entities: { hashtags: [{ tag: 'late' }] } } },
      { ...write.v2(original), note_tweet: { text } },
      { ...write.graphql(original), note_tweet: { note_tweet_results: { result } } },
    ];
    for (const record of records) {
      const content = { text: 'Long & #late', hashtags: ['late'], links: [] };
      expect((await only(record)).post.content).toMatchObject(content);
    }
  }
});

test('v2 with the default fields is read, and its pictures are not links', async () => {
  const urls = [{ expanded_url: 'https://x.com/a/photo/1', display_url: 'pic.x.com/a' }];
  const data = [
    { id: '1', text: 'Hello #κόσμε @wren' },
    { id: '2', text: '', entities: { urls } },
  ];
  const { posts, layout } = await read(stringify({ data, meta: { result_count: 2 } }));
  expect(layout).toMatchObject({ format: 'twitter-v2', guessed: false });
  expect(posts).toMatchObject([
    { author: null, likes: null, content: { hashtags: ['κόσμε'], mentions: [{ handle: 'wren' }] } },
    { content: { links: [] } },
  ]);
});

test.for([
  [{ data: [write.v2User(WREN)], includes: { tweets: [write.v2(original)] } }, /accounts/],
  [{ data: [{ start: 'a', end: 'b', tweet_count: 3 }] }, /counts/],
  [{ id: '1', action: 'delete', reason: 'deleted' }, /compliance/],
  [{ meta: { result_count: 0 } }, /empty pages/],
  [{ delete: { status: { id: 1 } } }, /stream notices/],
  [{ did: 'did:plc:a', time_us: 1, commit: { operation: 'delete' } }, /Bluesky events/],
])(
  'a file of other records is named, and among posts they are skipped: %j',
  async ([record, name]) => {
    await expect(read(jsonLines([record]))).rejects.toThrow(name);
    const among = await read(jsonLines([record, write.v2(original)]));
    expect(among).toMatchObject({ skipped: 1, posts: [{ id: original.id }], rejections: [] });
  },
);

test('an archive’s posts get its owner, and "RT @name" the account retweeted', async () => {
  const owner = 'window.YTD.account.part0 = [{"account":{"accountId":"42","username":"robin"}}]';
  const archive = { owner: accountFrom(owner), longPosts: new Map() };
  const stranger = { ...write.archived(retweet), full_text: 'RT @Lark: cut…' };
  for (const wrap of [(tweet) => ({ tweet }), (tweet) => tweet]) {
    const part = `window.YTD.tweet.part1 = ${stringify([write.archived(retweet), stranger].map(wrap))}`;
    expect((await read(part, {}, { archive })).posts).toMatchObject([
      { author: { id: '42', handle: 'robin' }, retweetedUserId: WREN.id, retweetOf: null },
      { retweetedUserId: '@lark', content: { whole: false } },
    ]);
  }
});

test('an archive’s parts are told by their content', async () => {
  const role = (start) => archiveRole('tweets.js', Buffer.from(`\ufeff${start} = [`));
  const parts = ['tweets', 'community_tweet', 'account', 'tweet_headers', 'deleted_tweets'];
  expect(parts.map((part) => role(`window.YTD.${part}.part0`))).toEqual([
    'posts',
    'posts',
    'account',
    'other',
    'other',
  ]);
  expect(role('var tweets')).toBeNull();
  expect(accountFrom('var user_details = {"screen_name":"wren","id":"7"}')).toMatchObject({
    id: '7',
  });
  expect(accountFrom('window.YTD.account.part0 = [{"acc')).toBeNull();
  const likes = 'window.YTD.like.part0 = [{"like":{"tweetId":"1","fullText":"a"}}]';
  await expect(read(likes)).rejects.toThrow(/part of an X archive/);
});

test('flat JSON takes each spelling of its fields and of an id, and keeps further keys', async () => {
  const { posts, layout } = await read(
    jsonLines([
      '{"id":1320349384756123457,"text":"a","user_id":{"$numberLong":"9007199254740993"},' +
        '"replyto_id":"x1320349384756123001","replyto_userid":5,"hash_tags":[{"tag":"Owl"}],' +
        '"label":"kind","batch":9007199254740995}',
      { id: 2, text: '#сова', favorite_count: 1 },
    ]),
  );
  expect(layout.format).toBe('flat-json');
  expect(posts).toMatchObject([
    {
      id: '1320349384756123457',
      author: { id: '9007199254740993' },
      replyTo: '1320349384756123001',
      replyToUserId: '5',
      content: { hashtags: ['owl'] },
      extras: { label: 'kind', batch: '9007199254740995' },
    },
    { author: null, likes: 1, retweets: null, content: { hashtags: ['сова'] } },
  ]);
});

test('flat JSON has R’s and Python’s escapes undone, and the API’s text is left as typed', async () => {
  const typed = { ...original, text: 'caf\\u00e9 <U+0001F989>' };
  const { post } = await only({ ...write.flat(typed), text: typed.text });
  expect(post.content.text).toBe('café 🦉');
  expect((await only(write.v1(typed))).post.content.text).toBe(typed.text);
});

test('twint’s clock is set by the id, since its offset is that of the day of collection', async () => {
  const id = String((BigInt(Date.UTC(2020, 0, 5, 12)) - 1288834974657n) << 22n);
  const { post } = await only({
    ...write.twint(original),
    id,
    date: '2020-01-05',
    time: '13:00:00',
  });
  expect(post.createdAt).toBe(Date.UTC(2020, 0, 5, 12) / 1000);
});

test('formats that do not escape their text have nothing decoded', async () => {
  const typed = { ...reply, text: 'Write &amp; for "and"', mentions: [] };
  const early = { ...write.twint(typed), tweet: typed.text, language: undefined };
  for (const record of [write.skyView(typed), early, write.toot(typed)]) {
    expect((await only(record)).post.content.text).toBe(typed.text);
  }
});

test('an advert is kept, and marked', async () => {
  const item = (post, promoted) => ({
    source_platform: 'x.com',
    data: { ...write.graphql(post), promoted },
  });
  const { db } = await imported(
    [item(original, true), item(reply, false)].map((one) => stringify(one)),
  );
  expect(rows(db, 'SELECT promoted FROM posts ORDER BY id')).toEqual([[1], [0]]);
});

test('Bluesky embeds a quote beside pictures, and takes no list for one', async () => {
  const { record: value, ...view } = write.skyView(original);
  const quoting = {
    ...write.skyView(quote),
    embed: { record: { record: { ...view, value } }, media: {} },
  };
  expect((await only(quoting)).embedded).toMatchObject([{ id: view.uri, likes: 12 }]);
  const embed = { record: { uri: 'at://did:plc:a/app.bsky.graph.list/b' } };
  const listing = { ...view, embed, record: { text: 'By @wren.example.org.', embed } };
  expect((await only(listing)).post).toMatchObject({
    quoteOf: null,
    content: { mentions: [{ handle: 'wren.example.org' }] },
  });
});

test('Mastodon’s paragraphs become blank lines', async () => {
  const { post } = await only({
    ...write.toot(original),
    content: '<p>a<br>b</p><p>&lt;p&gt;&#39;</p>',
  });
  expect(post.content.text).toBe("a\nb\n\n<p>'");
});
