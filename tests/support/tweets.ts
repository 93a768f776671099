import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { importFiles } from '../../core/ingest/import-files.ts';
import { createWorkspace } from '../../core/store/workspace.ts';

/** An invented v1.1 user. Any field of the API can be given in `fields`. */
export function user(id, fields = {}) {
  return {
    id_str: String(id),
    screen_name: `user${id}`,
    name: `User ${id}`,
    created_at: 'Wed Jan 01 13:00:00 +0000 2020',
    followers_count: 10,
    friends_count: 20,
    listed_count: 1,
    favourites_count: 30,
    statuses_count: 40,
    verified: false,
    geo_enabled: false,
    profile_background_tile: false,
    profile_use_background_image: true,
    default_profile: false,
    ...fields,
  };
}

/** An invented v1.1 post by user 1. Any field of the API can be given in `fields`. */
export function tweet(id, fields = {}) {
  return {
    id_str: String(id),
    created_at: 'Sun Oct 25 13:00:00 +0000 2020',
    text: `Post ${id}`,
    source: '<a href="https://example.org" rel="nofollow">Perch</a>',
    truncated: false,
    user: user(1),
    favorite_count: 0,
    retweet_count: 0,
    lang: 'en',
    entities: entities(),
    ...fields,
  };
}

export function retweet(id, original, fields = {}) {
  const text = `RT @${original.user?.screen_name}: ${original.text?.slice(0, 20)}…`;
  return tweet(id, { text, retweeted_status: original, ...fields });
}

/** `mentions` are user ids. */
export function entities({ hashtags = [], mentions = [], links = [] } = {}) {
  return {
    hashtags: hashtags.map((text) => ({ text })),
    user_mentions: mentions.map((id) => ({ id_str: String(id), screen_name: `user${id}` })),
    urls: links.map((link) => ({ url: 'https://t.co/short', expanded_url: link })),
  };
}

/** A record given as a string is written as it is. */
export function jsonLines(records) {
  const lines = records.map((record) =>
    typeof record === 'string' ? record : JSON.stringify(record),
  );
  return `${lines.join('\n')}\n`;
}

/** A folder that is removed when the running test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roost-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes a list of records as JSON Lines, or text or bytes as they are, and gives the path. */
export function scratchFile(content, name = 'posts.jsonl', folder = scratchFolder()) {
  const path = join(folder, name);
  writeFileSync(path, Array.isArray(content) ? jsonLines(content) : content);
  return path;
}

/** Imports one file for each argument, as `scratchFile` writes it, into a temporary workspace. */
export async function imported(...files) {
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  const folder = scratchFolder();
  const paths = files.map((content, index) => scratchFile(content, `${index + 1}.jsonl`, folder));
  const report = await importFiles(db, paths, () => {});
  return { db, report };
}
