import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { readContents } from '../../../core/store/contents.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';

const EXPECTED = hasRealData ? JSON.parse(readFileSync(realFile('expected.json'), 'utf8')) : null;
const FILES = EXPECTED ? Object.keys(EXPECTED).filter((name) => name.startsWith('v1/')) : ['v1/*'];

const SETTINGS = [
  'verified',
  'geo_enabled',
  'profile_background_tile',
  'profile_use_background_image',
  'default_profile',
];
const columnOf = (item) => (item === 'truncated' ? item : `author_${item}`);

test.for(FILES)('%s gives the independently computed counts', async (name, { skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const expected = EXPECTED[name];
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  const report = await importFiles(db, [realFile(name)], () => {});
  const value = (sql) => db.prepare(sql).pluck().get();
  const collectedWhere = (condition) =>
    value(`SELECT count(*) FROM post_facts WHERE collected AND (${condition})`);

  const { records, skipped, posts, collected, embedded } = expected;
  expect(report).toMatchObject({ records, skipped, added: collected, rejected: 0, warnings: [] });
  expect(readContents(db)).toMatchObject({ posts, collected, embedded });
  expect(value('SELECT total(likes) FROM posts')).toBe(expected.sumOfLikes);
  expect(collectedWhere('retweet_of IN (SELECT id FROM posts)')).toBe(
    expected.retweetsWithOriginal,
  );
  expect(
    value(`SELECT count(DISTINCT author_id || ' ' || roost_retweeted_user_id) FROM post_facts`),
  ).toBe(expected.retweetNetwork.edges);

  const anySetting = ['truncated', ...SETTINGS].map(columnOf).join(' OR ');
  expect(collectedWhere(anySetting)).toBe(expected.settings.baskets);
  for (const [items, count] of Object.entries(expected.settings.itemsets)) {
    expect(collectedWhere(items.split(' ').map(columnOf).join(' AND ')), items).toBe(count);
  }

  if (name.includes('stocknet')) {
    // All of it came from the stream, though its oldest records do not say so.
    expect(collectedWhere('roost_real_counts AND NOT embedded')).toBe(0);
  }
});
