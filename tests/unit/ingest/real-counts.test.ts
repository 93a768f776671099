import { expect, onTestFinished, test } from 'vitest';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { listFiles } from '../../../core/ingest/list-files.ts';
import { readContents } from '../../../core/store/contents.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';

// The collection's README gives these numbers of records. For v2, Python counted the posts in `data`.
const POSTS = {
  'v1/ieeevis-2020.dump.bz2': 3325,
  'v1/sample-stream.json.bz2': 3243,
  'v1/stream-with-limits.txt': 283,
  'v1/stream-extended.json': 648,
  'v1/irish-news.jsonl': 500,
  'v1/search-page.json': 100,
  'v1/search-page-week-later.json': 100,
  'v1/array-trailing-comma.json': 10,
  'v1/mongoexport.json': 272,
  'v2/brexit.jsonl': 100,
  'v2/edited.jsonl': 1,
  'v2/flat.jsonl': 100,
  'v2/noflat.jsonl': 100,
  'v2/streaming_output_with_error.jsonl': 8,
  'v2/withheld.jsonl': 215,
  archive: 70,
  'scrapers/snscrape.json': 100,
  'scrapers/twint.json': 1826,
  'scrapers/zeeschuimer.ndjson': 77,
  'csv/twitteR-cesu8.csv': 747,
  'csv/twitteR-through-excel.csv': 8000,
  'csv/rtweet.csv': 3063,
  'csv/tags-sheet.csv': 1585,
  'csv/five-columns.csv': 9286,
  'csv/twarc-csv.csv': 4,
  'csv/twitwi.csv': 4,
  'other/bluesky-posts.json': 123,
  'other/bluesky-firehose.json': 9,
  'other/mastodon.json': 20,
  'sentiment/sentiment140-train-slice.csv': 20_000,
  'sentiment/sentiment140-test.csv': 498,
};
const ALSO = {
  'v2/streaming_output_with_error.jsonl': { rejected: 1 },
  'csv/twitteR-through-excel.csv': { added: 8000 },
  'csv/tags-sheet.csv': { added: 1488 },
  'csv/five-columns.csv': { added: 9286 },
};
const TABLES = {
  'sentiment/semeval-train': { name: 'semeval_train', rows: 50_334, kind: 'table' },
  'sentiment/semeval-test.tsv': { name: 'semeval_test', rows: 12_284, kind: 'table' },
  'tables/stackexchange-cooking.csv': { rows: 2000, kind: 'table' },
  'tables/stackexchange-robotics.csv': { rows: 2000, kind: 'table' },
  'tables/stackexchange-travel.csv': { rows: 2000, kind: 'table' },
  'tables/stackoverflow.csv': { rows: 359, kind: 'table' },
  'graphs/wiki-Vote.txt': { rows: 103_689, kind: 'edges' },
  'graphs/political-retweets.edges.gz': { name: 'political_retweets', rows: 48_365, kind: 'edges' },
};
const NO_POSTS = {
  'v2/users.jsonl': /accounts/,
  'v2/counts.jsonl': /counts/,
  'v2/tweets_compliance.jsonl': /notices/,
};
/** Too slow to read twice: real-files.test.ts checks its counts. */
const LARGEST = 'v1/stocknet.jsonl.gz';

async function read(name, skip) {
  skip(!hasRealData, NO_REAL_DATA);
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  const report = await importFiles(db, [realFile(name)], () => {});
  return { report, contents: readContents(db) };
}

test.for(Object.entries(POSTS))('%s has %i records of posts', async ([name, records], { skip }) => {
  const { report, contents } = await read(name, skip);
  expect(report).toMatchObject({ records, rejected: 0, ...ALSO[name] });
  expect(contents).toMatchObject({ collected: report.added, tables: [] });
});

test.for(Object.entries(TABLES))('%s is one table', async ([name, table], { skip }) => {
  const { report, contents } = await read(name, skip);
  expect(report).toMatchObject({ records: table.rows, rejected: 0 });
  expect(contents).toMatchObject({ posts: 0, tables: [table] });
});

test.for(Object.entries(NO_POSTS))('%s holds no posts', async ([name, what], { skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  await expect(read(name, skip)).rejects.toThrow(what);
});

test('no file of the collection is left out', ({ skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const covered = [LARGEST, ...Object.keys({ ...POSTS, ...TABLES, ...NO_POSTS })];
  const left = listFiles(realFile(''))
    .map(({ inFolder }) => inFolder)
    .filter((name) => name.includes('/') && !covered.some((start) => name.startsWith(start)));
  expect(left).toEqual([]);
});
