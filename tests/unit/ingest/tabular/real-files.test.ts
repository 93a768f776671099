import { expect, onTestFinished, test } from 'vitest';
import { importFiles } from '../../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../../support/real-data.ts';

// The sums come from Python's csv module, or for SemEval from splitting each line at its tabs.
test.for([
  ['csv/twitteR-cesu8.csv', 747, 'sum(likes) FROM posts', 51_741_184],
  ['csv/twitteR-through-excel.csv', 8000, 'sum(retweets) FROM posts', 1_338_106],
  ['csv/rtweet.csv', 3063, 'sum(likes) FROM posts WHERE collected', 34_808],
  ['csv/tags-sheet.csv', 1585, 'count(*) FROM posts', 1488],
  ['csv/five-columns.csv', 9286, 'sum(unixepoch(created_at)) FROM posts', 14_303_548_857_600],
  ['csv/twarc-csv.csv', 4, 'sum(likes) FROM posts', 15_613],
  ['csv/twitwi.csv', 4, 'sum(author_followers) FROM posts', 27_767],
  ['sentiment/semeval-train', 50_334, "sum(label = 'negative') FROM semeval_train", 7_840],
  ['sentiment/semeval-test.tsv', 12_284, 'sum(length(text)) FROM semeval_test', 1_344_052],
  ['sentiment/sentiment140-test.csv', 498, 'sum(polarity) FROM posts', 1006],
  [
    'sentiment/sentiment140-train-slice.csv',
    20_000,
    'sum(unixepoch(created_at)) FROM posts',
    24_843_942_796_115,
  ],
  [
    'tables/stackexchange-robotics.csv',
    2000,
    'sum(length(content)) FROM stackexchange_robotics',
    2_014_725,
  ],
  ['tables/stackoverflow.csv', 359, 'sum(ViewCount) FROM stackoverflow', 608_057_332],
  ['graphs/political-retweets.edges.gz', 48_365, 'sum(weight) FROM political_retweets', 61_157],
  ['graphs/wiki-Vote.txt', 103_689, 'count(DISTINCT source) FROM wiki_Vote', 6_110],
])('%s is read whole', { timeout: 30_000 }, async ([name, records, query, expected], { skip }) => {
  if (!hasRealData) skip(NO_REAL_DATA);
  const db = createWorkspace('');
  onTestFinished(() => void db.close());
  expect(await importFiles(db, [realFile(name)], () => {})).toMatchObject({ records, rejected: 0 });
  expect(db.prepare(`SELECT ${query}`).pluck().get()).toBe(expected);
});
