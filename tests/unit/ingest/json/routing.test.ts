import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoostError } from '../../../../core/contract/errors.ts';
import * as write from '../../../support/json-formats.ts';
import { SAME_POSTS } from '../../../support/same-posts.ts';
import { imported, jsonLines, tweet } from '../../../support/tweets.ts';
import { read } from './reading.ts';

const SETTINGS = { seed: 11, numRuns: 400 };
const { stringify } = write;

test('any path can be kept as a column, exactly, and those met are reported', async () => {
  const record = tweet(1, { place: { box: [[1.5]], id: 'bare:9007199254740993' }, 'a.b': true });
  const fields = ['place.box.0.0', 'place.box[0]', 'place.id', 'a.b', 'absent', 'constructor'];
  let paths;
  const { posts } = await read(stringify(record), { fields }, { onPaths: (met) => (paths = met) });
  expect(Object.entries(posts[0].extras)).toEqual(
    [1.5, '[1.5]', '9007199254740993', 1, null, null].map((value, index) => [fields[index], value]),
  );
  expect(paths).toEqual(expect.arrayContaining(['place.box.0.0', 'user.screen_name', 'a.b']));
});

test.for([
  { id: 1, text: 'a', label: 'kind' },
  { id_str: '1', text: 'a', label: 'kind' },
  { id: 1, text: 'a', retweet_count: 1, username: 'wren' },
  { id: 1, text: 'a', user_id: 2, likes: 3 },
  { id: 1, text: 'a', user: { screen_name: 'wren' }, likes: 3 },
  { event: 'login', text: 'a', limit: 3 },
])('%j is not taken for a known format', async (record) => {
  expect((await read(jsonLines([record]))).layout.guessed).toBe(true);
});

test('asking for a table or a mapping overrides a known format', async () => {
  const page = stringify({ statuses: [tweet(1), tweet(2)] });
  const table = await read(page, { as: 'table' });
  expect(table.rows.map((row) => row[table.columns.indexOf('user.name')])).toEqual([
    'User 1',
    'User 1',
  ]);
  const mapped = await read(page, { map: { text: 'user.name' } });
  expect(mapped.posts.map(({ content }) => content.text)).toEqual(['User 1', 'User 1']);
});

test.for([
  '{"size":1,"shape":"a"}\n{"size":{"$numberLong":"2"},"shape":"b"}',
  '{"results":[{"size":1,"shape":"a"},{"size":2,"shape":"b"}],"next":null}',
  '{"stones":[{"size":1,"shape":"a"},{"size":2,"shape":"b"}]}',
  '{"size":{"0":1,"1":2},"shape":{"0":"a","1":"b"}}',
  '{"size":[1,2],"shape":["a","b"]}',
  '{"columns":["size","shape"],"index":[0,1],"data":[[1,"a"],[2,"b"]]}',
])('%s is one table', async (content) => {
  expect(await read(content)).toMatchObject({
    columns: ['size', 'shape'],
    rows: [
      [1, 'a'],
      [2, 'b'],
    ],
  });
});

test('a time with no zone is read in the one chosen', async () => {
  const content = jsonLines([tweet(1, { created_at: '03/04/2020 12:00' })]);
  const { posts } = await read(content, { dateOrder: 'day-first', timeZone: '+02:00' });
  expect(posts[0].createdAt).toBe(Date.UTC(2020, 3, 3, 10) / 1000);
});

test('bytes in a Windows code page and stray surrogates cost nothing else', async () => {
  const content = jsonLines([tweet(1, { text: 'café' }), tweet(2, { text: 'cut \ud83d' })]);
  const { posts } = await read(Buffer.from(content, 'latin1'));
  expect(posts.map(({ content }) => content.text)).toEqual(['café', 'cut \ufffd']);
});

const WRITERS = [
  write.v1,
  write.archived,
  write.v2Flat,
  write.flat,
  write.snscrape,
  write.twint,
  write.graphql,
  write.toot,
  write.skyFeedItem,
  write.skyEvent,
  (post) => ({
    data: [write.v2(post)],
    includes: { tweets: [write.v2Flat(post)], users: [write.v2User(post.author)] },
  }),
];
const files = fc
  .constantFrom(...WRITERS)
  .map((record) => SAME_POSTS.map((post) => JSON.parse(JSON.stringify(record(post)))));

function pathsIn(value) {
  return Object.entries(value).flatMap(([key, inner]) => [
    [key],
    ...(inner && typeof inner === 'object' ? pathsIn(inner).map((rest) => [key, ...rest]) : []),
  ]);
}

test('in every format, any value in any field leaves the other records readable', async () => {
  const property = fc.asyncProperty(
    files,
    fc.nat(),
    fc.jsonValue(),
    async (records, pick, value) => {
      const paths = pathsIn(records).filter((keys) => keys.length > 1);
      const keys = paths[pick % paths.length];
      keys.slice(0, -1).reduce((holder, key) => holder[key], records)[keys.at(-1)] = value;
      const { posts, rejections, skipped } = await read(stringify(records));
      expect(posts.length).toBeGreaterThanOrEqual(3);
      expect(posts.length + rejections.length + skipped).toBeLessThanOrEqual(4);
    },
  );
  await fc.assert(property, { ...SETTINGS, numRuns: 800 });
});

test('in every format, a cut or mutated file never crashes or breaks the sum', async () => {
  const property = fc.asyncProperty(
    files,
    fc.constantFrom(0, 2),
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
    fc.option(fc.nat()),
    async (records, indent, changes, cut) => {
      const whole = Buffer.from(stringify(records, indent));
      for (const [place, byte] of changes) whole[place % whole.length] = byte;
      const bytes = whole.subarray(0, cut === null ? undefined : cut % whole.length);
      const { db, report } = await imported(bytes).catch((error) => {
        if (error instanceof RoostError && error.code === 'input') return {};
        throw error;
      });
      if (!report || report.sources[0].table) return;
      expect(report.records).toBe(
        report.added + report.duplicates + report.skipped + report.rejected,
      );
      expect(db.prepare('SELECT sum(collected) FROM posts').pluck().get()).toBe(report.added);
    },
  );
  await fc.assert(property, { ...SETTINGS, numRuns: 120 });
});
