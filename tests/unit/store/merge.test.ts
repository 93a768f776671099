import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import {
  entities,
  imported,
  retweet,
  scratchFile,
  scratchFolder,
  tweet,
  user,
} from '../../support/tweets.ts';

const rows = (db, sql) => db.prepare(sql).raw().all();

const count = fc.option(fc.nat(3), { freq: 4 });
const sighting = (ids) =>
  fc.record({
    id: fc.constantFrom(...ids),
    likes: count,
    retweets: count,
    length: fc.nat(4),
    mark: fc.nat(99),
  });
// Posts 1 to 3 are originals, and 11 to 13 are their retweets.
const record = fc
  .record({ top: sighting([1, 2, 3, 11, 12, 13]), inner: sighting([1, 2, 3]) })
  .map(({ top, inner }) => {
    if (top.id > 10) return { top, inner: { ...inner, id: top.id - 10 } };
    return { top, inner: inner.id < top.id ? inner : null };
  });

function toTweet({ top, inner }) {
  const build = ({ id, likes, retweets, length, mark }) =>
    tweet(id, {
      text: `${id}:${'x'.repeat(length)}`,
      favorite_count: likes,
      retweet_count: retweets,
      user: user(1, { followers_count: mark }),
      entities: entities({ hashtags: [`tag${length}`] }),
    });
  return {
    ...build(top),
    [top.id > 10 ? 'retweeted_status' : 'quoted_status']: inner && build(inner),
  };
}

/** The published rules, applied to all of a post's sightings at once. */
function mergeSlowly(records) {
  const tops = records.map(({ top }) => top);
  const inners = records.map(({ inner }) => inner).filter(Boolean);
  const all = [...tops, ...inners];
  const highest = (list, name) =>
    list
      .map((seen) => seen[name])
      .filter((value) => value !== null)
      .sort()
      .at(-1) ?? null;
  const ids = [...new Set(all.map(({ id }) => id))].sort((a, b) => a - b);
  return ids.map((id) => {
    const of = (list, wanted = id) => list.filter((seen) => seen.id === wanted);
    const candidates = of(tops).length > 0 ? of(tops) : of(inners);
    const lead = candidates.find(({ likes }) => likes === highest(candidates, 'likes'));
    const length = highest(of(all, id % 10), 'length');
    return [
      String(id),
      highest(of(all), 'likes'),
      highest(of(all), 'retweets'),
      `${id % 10}:${'x'.repeat(length)}`,
      `tag${length}`,
      Number(of(tops).length > 0),
      Number(of(inners).length > 0),
      lead.mark,
    ];
  });
}

test('the merge follows the rules however the records are ordered and divided', async () => {
  const folder = scratchFolder();
  const files = fc.array(fc.array(record, { minLength: 1, maxLength: 5 }), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.asyncProperty(files, fc.boolean(), async (files, oneByOne) => {
    const db = createWorkspace('');
    const paths = files.map((file, index) => scratchFile(file.map(toTweet), `${index}`, folder));
    let added = 0;
    for (const batch of oneByOne ? paths.map((path) => [path]) : [paths]) {
      added += (await importFiles(db, batch, () => {})).added;
    }
    const found = rows(
      db,
      `SELECT id, likes, retweets, text, tag, collected, embedded, author_followers
       FROM posts JOIN hashtags ON post_id = id ORDER BY 0 + id`,
    );
    db.close();
    expect(found).toEqual(mergeSlowly(files.flat()));
    expect(added).toBe(new Set(files.flat().map(({ top }) => top.id)).size);
  });
  await fc.assert(property, { seed: 42, numRuns: 300 });
});

test('sightings far apart in one file merge as neighbours do', async () => {
  const filler = tweet(2, { unused: 'x'.repeat(5_000_000) });
  const { db, report } = await imported([
    tweet(1, { retweet_count: 9 }),
    filler,
    tweet(1, { favorite_count: 4, lang: 'fr' }),
  ]);
  expect(report).toMatchObject({ added: 2, duplicates: 1 });
  expect(rows(db, `SELECT likes, retweets, lang FROM posts WHERE id = '1'`)).toEqual([
    [4, 9, 'fr'],
  ]);
  expect(rows(db, 'SELECT id FROM roost_posts_parts')).toEqual([]);
});

test('a whole text beats a longer cut one, and order never decides between equals', async () => {
  const cut = tweet(1, { text: 'Cut… https://t.co/the-rest-of-it', truncated: true });
  const [left, right] = ['Whole A', 'Whole B'].map((text) => tweet(1, { text }));
  const forward = await imported([cut], [left], [right]);
  const backward = await imported([right], [left], [cut]);
  expect(rows(forward.db, 'SELECT text FROM posts')[0][0]).toMatch(/^Whole/);
  expect(rows(backward.db, 'SELECT text FROM posts')).toEqual(
    rows(forward.db, 'SELECT text FROM posts'),
  );
});

test('a user is as last seen in time, inside a retweet too', async () => {
  const by = (screen_name) => user(5, { screen_name });
  const on = (day) => `Sun Oct ${day} 13:00:00 +0000 2020`;
  const latest = retweet(3, tweet(1, { user: by('new'), created_at: on(10) }), {
    created_at: on(25),
  });
  const earlier = tweet(2, { user: by('old'), created_at: on(18) });
  const trimmed = tweet(4, { user: { id_str: '5' }, created_at: on(30) });
  for (const files of [[[latest], [earlier, trimmed]], [[trimmed, earlier, latest]]]) {
    const { db } = await imported(...files);
    expect(rows(db, `SELECT handle FROM users WHERE id = '5'`)).toEqual([['new']]);
  }
});

test('each source keeps its own account of a shared post, and of no other', async () => {
  const short = tweet(1, { text: 'Short', favorite_count: 2 });
  const { db } = await imported(
    [retweet(2, short), tweet(3)],
    [tweet(1, { text: 'Much longer', favorite_count: 1 })],
    [tweet(1, { text: 'Least', favorite_count: 0 })],
  );
  expect(rows(db, 'SELECT id, roost_source, text FROM roost_posts ORDER BY id')).toEqual([
    ['1', null, 'Much longer'],
    ['2', null, 'Much longer'],
    ['3', 1, 'Post 3'],
  ]);
  expect(
    rows(db, 'SELECT id, roost_source, text, likes FROM roost_posts_parts ORDER BY 1, 2'),
  ).toEqual([
    ['1', 1, 'Short', 2],
    ['1', 2, 'Much longer', 1],
    ['1', 3, 'Least', 0],
    ['2', 1, 'Short', 0],
  ]);
});
