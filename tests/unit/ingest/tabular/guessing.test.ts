import { expect, test } from 'vitest';
import { readObjects } from '../../../../core/ingest/tabular/index.ts';
import { read, recorder, textsOf, timesOf } from './reading.ts';

test.for([
  ['posts', 'date,tweet,likes_count\n2020-07-14,Cute,7\n'],
  ['posts', 'text\nUp early #dawn\nSo, is it light @wren\n'],
  ['posts', 'wer,was,wann\n@wren,Früh auf den Beinen #morgen,25.10.2020 13:00\n'],
  [
    'table',
    'Title,Body,Tags,Id,FavoriteCount,CreationDate\nWhy owls?,<p>I ask you why</p>,<owls>,1,2,2020-01-01\n',
  ],
  ['table', 'text,label\nwhat a fine day,up\nwhat a sad day,down\n'],
  ['table', 'id,name,followers_count,created_at\n1,Wren,5,2020-01-01\n'],
  ['table', 'x,y\n1,2\n2,1\n'],
  ['table', 'from,to\n2020-01-01,2020-02-01\n'],
  ['edges', 'Source,Target,Type,Weight\nwren,owl,Directed,2\n'],
  ['edges', 'wren owl\nowl lark\nlark wren\n'],
  ['edges', '1,2\n3,4\n'],
  ['edges', 'who,whom\nwren,owl\nowl,lark\n'],
])('it is %s: %j', async ([as, content]) => {
  expect((await read(content)).layout).toMatchObject({ as, guessed: true });
});

test('labelled text with no header is a table, with plain names', async () => {
  const got = await read(
    '1320349384756123457\tup\tfine day\\u002c @wren said\n1320349384756123458\tup\t"Rain" again on #sunday\n',
  );
  expect(got).toMatchObject({
    columns: ['id', 'label', 'text'],
    layout: { as: 'table', header: false },
  });
  expect(got.rows.map(([, , text]) => text)).toEqual([
    'fine day, @wren said',
    '"Rain" again on #sunday',
  ]);
});

test.for([
  ['# A network\n# FromNodeId\tToNodeId\n007\t2\n2\t3\n', ['source', 'target'], ['007', '2']],
  ['% sym\n  a   b 1.5\n% more\nb\tc  2\n', ['source', 'target', 'weight'], ['a', 'b', 1.5]],
  ['a b\nb c 2\nc d 3\nd e\ne f 1\n', ['source', 'target', 'weight'], ['a', 'b', null]],
  ['1 2 1603630800\n2 3 1603630900\n', ['source', 'target', 'column_3'], ['1', '2', 1603630800]],
  ['Id,Target,Weight,Source\n0,b,3,a\n', ['source', 'target', 'weight', 'Id'], ['a', 'b', 3, 0]],
])('the edge list %j', async ([content, columns, first]) => {
  const got = await read(content);
  expect([got.columns, got.rows[0], got.rejections]).toEqual([columns, first, []]);
});

test('the layout states every choice, and other columns are kept', async () => {
  const { layout, posts } = await read(
    'Tweet;Datum;Likes;Stimmung\nGuten Morgen;25.10.2020;1.200;0,5\n',
  );
  expect(layout).toEqual({
    format: 'csv',
    guessed: true,
    as: 'posts',
    encoding: 'utf-8',
    separator: ';',
    header: true,
    dateOrder: 'day-first',
    timeZone: 'UTC',
    columns: ['Tweet', 'Datum', 'Likes', 'Stimmung'],
    rows: [['Guten Morgen', '25.10.2020', '1.200', '0,5']],
    map: { text: 'Tweet', created_at: 'Datum', likes: 'Likes' },
  });
  expect(posts[0]).toMatchObject({ likes: 1200, extras: { Stimmung: 0.5 } });
});

test('options override each guess', async () => {
  const content = 'tweet,likes,stars\nfine,1,2\n';
  const { posts } = await read(content, { map: { likes: 'STARS', retweets: '' } });
  expect(posts[0]).toMatchObject({ likes: 2, extras: { likes: 1 } });
  expect((await read(content, { map: { likes: '' } })).posts[0].likes).toBeNull();
  expect((await read(content, { as: 'table', header: false })).rows).toHaveLength(2);
  expect((await read(content, { as: 'table', separator: 'i' })).columns).toEqual([
    'tweet,l',
    'kes,stars',
  ]);
  expect((await read(content, { map: { source: '3', target: 'tweet' } })).rows).toEqual([
    ['2', 'fine', 1],
  ]);
  await expect(read(content, { map: { text: 'body' } })).rejects.toMatchObject({
    code: 'usage',
    hint: 'The file has tweet, likes and stars.',
  });
});

test.for([
  ['user_name,tweet\nWren Ito,hi\n', '@wren ito'],
  ['user,tweet\n4242,hi\n', '4242'],
  ['name,tweet\nWren,hi\n', '@wren'],
  ['_id,id,userid,tweet\nabc,1,f3a9=,hi\n', 'f3a9='],
])('the author of %j is known', async ([content, id]) => {
  expect((await read(content)).posts[0]).toMatchObject({
    author: { id },
    id: expect.not.stringContaining('abc'),
  });
});

test('rounded ids merge neither posts, nor authors, nor what is answered', async () => {
  const row = (text, handle) => `8.01E+17,${text},7.5E+17,${handle},8.01E+17\n`;
  const { posts } = await read(
    `id,tweet,user_id,username,in_reply_to_status_id\n${row('a', 'Wren')}${row('b', 'owl')}`,
  );
  expect(posts.map(({ author }) => author.id)).toEqual(['@wren', '@owl']);
  expect(new Set(posts.flatMap(({ id, replyTo }) => [id, replyTo])).size).toBe(4);
});

test.for([
  ['1320349384756120000', '1320349384756130000', /^generated/],
  ['1320349384756120000', '1320349384756123457', /^1320349384756120000$/],
  ['1320349384756123457.0', '1', /^1320349384756123457$/],
  ['"=""1320349384756123457"""', '1', /^1320349384756123457$/],
  ["'1320349384756123457", '1', /^1320349384756123457$/],
])('the id %s beside %s', async ([one, other, expected]) => {
  expect((await read(`id,tweet\n${one},a\n${other},b\n`)).posts[0].id).toMatch(expected);
});

test("a post's address gives back its rounded id and its author", async () => {
  const { posts } = await read(
    'id,tweet,url\n1.32E+18,a,https://x.com/Wren/status/1320349384756123457\n',
  );
  expect(posts[0]).toMatchObject({ id: '1320349384756123457', author: { handle: 'Wren' } });
});

test('"RT @name:" makes a retweet, unless the file says that it is none', async () => {
  const { posts } = await read('tweet,is_retweet\nRT @Wren: a,\nRT @Wren: b,false\n');
  expect(posts.map(({ retweetedUserId }) => retweetedUserId)).toEqual(['@wren', null]);
});

test('the full text is taken, with its own entities', async () => {
  const got = await read(
    'text,hashtags,extended_tweet.full_text,user\n#a and…,a,#a and #b,wren\nshort #c,c,,owl\n',
  );
  expect(textsOf(got)).toEqual(['#a and #b', 'short #c']);
  expect(got.posts[0].content.hashtags).toEqual(['a', 'b']);
});

const dated = (dates, options = {}) =>
  read(`date,tweet\n${dates.map((date) => `${date},hello\n`).join('')}`, options);

test('one date, however late, settles the order of all', async () => {
  const got = await dated([...Array(3000).fill('03/04/2021'), '13/04/2021']);
  expect([timesOf(got)[0], got.doubts]).toEqual(['2021-04-03T00:00', {}]);
});

test('ids settle the order, and the zone too', async () => {
  const idAt = (time) => (BigInt(Date.parse(time) - 1288834974657) << 22n) + 7n;
  const rows = [1, 2, 3].map(
    (day) => `${idAt(`2021-04-0${day}T10:00:20Z`)},${day}/4/21 12:00,hi\n`,
  );
  const got = await read(`id,date,tweet\n${rows.join('')}`);
  expect(got.layout).toMatchObject({ dateOrder: 'day-first', timeZone: '+02:00' });
  expect([timesOf(got)[0], got.doubts]).toEqual(['2021-04-01T10:00', {}]);
});

test('dates that stay ambiguous are said to be, unless the order is given', async () => {
  const dates = ['03/04/2021 10:00', '05/04/2021 10:00'];
  expect((await dated(dates)).doubts).toEqual({
    'dates-ambiguous': '03/04/2021 10:00 was read as day-first',
  });
  const got = await dated(dates, { dateOrder: 'month-first', timeZone: 'America/New_York' });
  expect([timesOf(got), got.doubts]).toEqual([['2021-03-04T15:00', '2021-05-04T14:00'], {}]);
});

test('serial days, a column of times and a date that is none', async () => {
  expect(timesOf(await dated([44129.75]))).toEqual(['2020-10-25T18:00']);
  expect(timesOf(await read('Date,Time,Tweet\n10/25/20,1:05 PM,hi\n'))).toEqual([
    '2020-10-25T13:05',
  ]);
  const got = await dated(['2020-10-25', '2020-10-26', 'soon']);
  expect([timesOf(got)[2], got.doubts]).toEqual([null, { 'dates-unread': 4 }]);
});

function fromObjects(records, options = {}) {
  const { got, sink } = recorder();
  const reader = readObjects(options, sink, { format: 'json', encoding: 'utf-8' });
  records.forEach((record, index) => reader.take(record, index + 1, 10));
  reader.finish();
  return got;
}

test('objects get dotted columns, and a key that comes late gets one too', () => {
  const early = Array(1200).fill({ bird: { name: 'owl', wild: true }, tags: ['a'], nest: null });
  const got = fromObjects([...early, { bird: null, ring: { $numberLong: '9007199254740993' } }]);
  expect(got.columns).toEqual(['bird.name', 'bird.wild', 'tags', 'nest', 'ring']);
  expect(got.rows[0]).toEqual(['owl', 1, '["a"]', null]);
  expect(got.rows.at(-1)).toEqual([null, null, null, null, '9007199254740993']);
});

test('a field of posts that comes late is mapped, and a path can lead through a list', () => {
  const early = Array(1200).fill({ tweet: 'hi', seen: [{ by: 'wren' }] });
  const { posts } = fromObjects([...early, { tweet: 'ho', likes: 4 }], {
    map: { author_handle: 'seen.0.by' },
  });
  expect([posts[0].author.handle, posts.at(-1).likes]).toEqual(['wren', 4]);
});
