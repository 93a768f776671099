import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { writeSample } from '../../../core/sample/write-sample.ts';

export const OPTIONS = { posts: 20_000, seed: 42 };

export async function inFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'roost-sample-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function sampleBytes(options, name = 'sample.jsonl') {
  return inFolder(async (folder) => {
    await writeSample(join(folder, name), options, () => {});
    return readFileSync(join(folder, name));
  });
}

export async function sampleLines(options = OPTIONS) {
  return (await sampleBytes(options)).toString().trimEnd().split('\n');
}

export async function sampleTweets(options = OPTIONS) {
  return (await sampleLines(options)).map((line) => JSON.parse(line));
}

export const isOriginal = (tweet) => !tweet.retweeted_status;
export const bodyOf = (tweet) => tweet.extended_tweet ?? tweet;
export const fullText = (tweet) => decodeHTML(tweet.extended_tweet?.full_text ?? tweet.text);
export const timeOf = (tweet) => Date.parse(tweet.created_at);
export const usersOf = (tweets) => [
  ...new Map(tweets.map(({ user }) => [user.id_str, user])).values(),
];

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const shareOf = (items, test) => items.filter(test).length / items.length;

export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}
