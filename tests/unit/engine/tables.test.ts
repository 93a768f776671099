import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { engineWith } from '../../support/engine.ts';
import { analyse, column, livelyPosts } from '../../support/results.ts';
import {
  imported,
  retweet,
  scratchFile,
  scratchFolder,
  tweet,
  user,
} from '../../support/tweets.ts';

const POSTS = [5, null, 20, 5, 100].map((likes, at) =>
  tweet(at + 1, { favorite_count: likes, text: 'bAcDe'[at], user: user(1 + (at % 2)) }),
);
const ALL = { table: { kind: 'posts' }, sort: null, offset: 0, limit: 1000 };

test('posts are paged, filtered and sorted, with unknown values last and ties in order', async () => {
  const { ask } = await engineWith(POSTS);
  const idsOf = async (request) =>
    (await ask('table.page', { ...ALL, ...request })).rows.map(([id]) => id).join('');
  const by = (name, descending = false) => ({ sort: { column: name, descending } });
  expect(await ask('table.page', { ...ALL, offset: 9 })).toMatchObject({ rows: [], total: 5 });
  expect(await idsOf({ offset: 1, limit: 2 })).toBe('23');
  expect(await idsOf(by('likes'))).toBe('14352');
  expect(await idsOf(by('likes', true))).toBe('53142');
  expect(await idsOf(by('text'))).toBe('21345');
  expect(await idsOf({ table: { kind: 'posts', authorId: '2' } })).toBe('24');
  await expect(idsOf(by('likes; --'))).rejects.toThrow('There is no column');
});

test('a post and an account are looked up by id', async () => {
  const { ask } = await engineWith([...POSTS, retweet(6, POSTS[3], { favorite_count: 999 })]);
  const account = await ask('account.get', { id: '1' });
  expect(account).toMatchObject({ handle: 'user1', postCount: 4 });
  expect(account.topPosts.map(({ id }) => id)).toEqual(['5', '3', '1', '6']);
  expect(await ask('post.get', { id: '3' })).toMatchObject({ likes: 20, author_name: 'User 1' });
  expect(await ask('account.get', { id: `' OR 1 --` })).toBeNull();
});

test('a run’s pages, columns and CSV hold exactly the numbers of the analysis', async () => {
  const { ask, grant, jobs } = await engineWith(livelyPosts(80));
  const direct = analyse((await imported(livelyPosts(80))).db, 'likes');
  const recipe = { analysis: 'likes', params: {} };
  const run = await ask('analysis.run', { recipe });
  expect(run).toMatchObject({ metrics: direct.metrics, tables: { predictions: 80 } });
  expect((await ask('analysis.run', { recipe })).id).toBe(run.id);
  expect(jobs).toHaveLength(1);

  const predicted = column(direct.tables.predictions, 'predicted');
  const request = { run: run.id, table: 'predictions' };
  const view = {
    table: { kind: 'result', ...request },
    sort: { column: 'predicted', descending: true },
  };
  const page = await ask('table.page', { ...ALL, ...view });
  const file = join(scratchFolder(), 'predictions.csv');
  expect(await ask('table.export', { ...view, target: grant(file, 'write') })).toEqual({
    rows: 80,
  });
  expect(page.rows.map((row) => row[3])).toEqual(predicted.sort((a, b) => b - a));
  expect(parse(readFileSync(file))).toEqual([
    page.columns,
    ...page.rows.map((row) => row.map(String)),
  ]);
});

test('prepared data arrives as typed arrays', async () => {
  const { ask } = await engineWith(livelyPosts(30));
  const recipe = { analysis: 'likes', params: { testShare: 0 } };
  const { data } = await ask('analysis.prepare', { recipe });
  expect(data.train).toMatchObject({ rows: 30, gram: expect.any(Float64Array) });
});

test('after an import, pages and results are worked out afresh', async () => {
  const { ask, grant } = await engineWith(POSTS);
  const recipe = { analysis: 'network', params: {} };
  const { id } = await ask('analysis.run', { recipe });
  await ask('table.page', ALL);
  await ask('workspace.import', { files: [grant(scratchFile([tweet(9)]))] });
  expect((await ask('table.page', ALL)).total).toBe(6);
  expect((await ask('analysis.run', { recipe })).id).not.toBe(id);
});
