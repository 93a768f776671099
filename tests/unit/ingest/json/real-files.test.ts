import { expect, onTestFinished, test } from 'vitest';
import { importFiles } from '../../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../../support/real-data.ts';

async function importReal(name) {
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  return { db, report: await importFiles(db, [realFile(name)], () => {}) };
}

// Records, rejected records, and the likes of the collected posts, as Python counts them.
test.for([
  ['v2/brexit.jsonl', 'twitter-v2', 100, 0, 22],
  ['v2/edited.jsonl', 'twitter-v2', 1, 0, 27],
  ['v2/flat.jsonl', 'twitter-v2', 100, 0, 12],
  ['v2/noflat.jsonl', 'twitter-v2', 100, 0, 12],
  ['v2/streaming_output_with_error.jsonl', 'twitter-v2', 8, 1, 0],
  ['v2/withheld.jsonl', 'twitter-v2', 215, 0, 2001],
  ['archive', 'x-archive', 70, 0, 113],
  ['scrapers/snscrape.json', 'snscrape', 100, 0, 1611],
  ['scrapers/twint.json', 'twint', 1826, 0, 16_140_369],
  ['scrapers/zeeschuimer.ndjson', 'zeeschuimer', 77, 0, 412_028],
  ['other/bluesky-posts.json', 'bluesky', 123, 0, 2026],
  ['other/bluesky-firehose.json', 'bluesky', 9, 0, 0],
  ['other/mastodon.json', 'mastodon', 20, 0, 0],
])('%s is read as %s', async ([name, format, records, rejected, likes], { skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const { db, report } = await importReal(name);
  expect(report).toMatchObject({ records, rejected, skipped: 0, sources: [{ format }] });
  const sql = 'SELECT total(likes), total(author_id IS NULL) FROM posts WHERE collected';
  expect(db.prepare(sql).raw().get()).toEqual([likes, 0]);
});

test('a v2 page and its flattened form give the same rows', async ({ skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const [page, flat] = [await importReal('v2/noflat.jsonl'), await importReal('v2/flat.jsonl')];
  // twarc leaves out the author of a post that lies two deep.
  const embedded = '(SELECT id, author_id, text, likes FROM posts WHERE embedded)';
  for (const view of ['posts WHERE collected', embedded, 'hashtags', 'mentions', 'links']) {
    const rows = ({ db }) => db.prepare(`SELECT * FROM ${view} ORDER BY 1, 2`).all();
    expect(rows(flat), view).toEqual(rows(page));
  }
});

test.for([
  ['v2/users.jsonl', /accounts/],
  ['v2/counts.jsonl', /counts/],
  ['v2/tweets_compliance.jsonl', /compliance/],
])('%s is named as holding no posts', async ([name, what], { skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  await expect(importReal(name)).rejects.toMatchObject({ what: expect.stringMatching(what) });
});
