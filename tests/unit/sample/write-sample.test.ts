import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { inFolder, sampleBytes, sampleTweets } from './written-sample.ts';

test.each([1, 2, 10, 199, 200, 1001])('writes exactly %i distinct posts', async (posts) => {
  const tweets = await sampleTweets({ posts, seed: posts });
  expect(tweets).toHaveLength(posts);
  expect(new Set(tweets.map((tweet) => tweet.id_str)).size).toBe(posts);
});

test('a seed always gives the same bytes, and another seed gives others', async () => {
  const first = await sampleBytes({ posts: 1500, seed: 1 });
  expect(first.equals(await sampleBytes({ posts: 1500, seed: 1 }))).toBe(true);
  expect(first.equals(await sampleBytes({ posts: 1500, seed: 2 }))).toBe(false);
});

test('a .gz name gives the same posts, compressed', async () => {
  const options = { posts: 1500, seed: 1 };
  const packed = await sampleBytes(options, 'sample.jsonl.gz');
  expect(gunzipSync(packed).equals(await sampleBytes(options))).toBe(true);
});

test('progress rises from 0 to 1', () =>
  inFolder(async (folder) => {
    const seen = [];
    await writeSample(join(folder, 'a'), { posts: 2000, seed: 1 }, (_, done) => seen.push(done));
    expect(seen.length).toBeGreaterThan(3);
    expect(seen).toEqual([...seen].sort((a, b) => a - b));
    expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
  }));

test.each([0, 0.5])('cancelling at %d of the way leaves no file', (point) =>
  inFolder(async (folder) => {
    const writing = writeSample(join(folder, 'a.gz'), { posts: 2000, seed: 1 }, (_, done) => {
      if (done >= point) throw new Error('stop');
    });
    await expect(writing).rejects.toThrow('stop');
    expect(readdirSync(folder)).toEqual([]);
  }),
);

test('a missing folder is explained', async () => {
  const writing = sampleBytes({ posts: 1, seed: 1 }, join('absent', 'a.jsonl'));
  await expect(writing).rejects.toMatchObject({ code: 'input' });
});

test.each([
  { posts: 0, seed: 1 },
  { posts: 2.5, seed: 1 },
  { posts: 10_000_001, seed: 1 },
  { posts: 5, seed: NaN },
])('refuses $posts posts with seed $seed', async (options) => {
  await expect(sampleBytes(options)).rejects.toMatchObject({ code: 'usage' });
});
