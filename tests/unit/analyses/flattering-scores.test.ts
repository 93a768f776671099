import { expect, test } from 'vitest';
import { encodeModel } from '../../../core/analyses/score/model-file.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { writeLabel } from '../../../core/store/labels.ts';
import { writeModel } from '../../../core/store/models.ts';
import { records, withTables } from '../../support/pipelines.ts';
import { analyse, codesOf, column, livelyPosts } from '../../support/results.ts';
import { imported, scratchFile } from '../../support/tweets.ts';

const STAGES = [
  { stage: 'StringIndexer', inputCol: 'grade', outputCol: 'label' },
  { stage: 'TweetTokenizer', inputCol: 'text', outputCol: 'words' },
  { stage: 'CountVectorizer', inputCol: 'words', outputCol: 'features' },
  { stage: 'LogisticRegression' },
];

/** Labels by a coin, so that only remembering a text can beat a guess. */
function noise(count) {
  const random = seededRandom(3);
  return Array.from({ length: count }, (_, at) => ({
    n: at,
    grade: random() < 0.5 ? 'up' : 'down',
    text: `note w${at} here`,
  }));
}

test('a text’s retweet, its shouted copy and its copy with a link stay on its side', async () => {
  const copies = (text) => [
    text,
    `RT @wren: ${text}`,
    text.toUpperCase(),
    `${text} https://t.co/a`,
  ];
  const rows = noise(100).flatMap((row) => copies(row.text).map((text) => ({ ...row, text })));
  const { tables } = analyse(await withTables({ rows }), 'pipeline', { stages: STAGES });
  const sides = new Set(
    records(tables.predictions).map(({ row, split }) => `${rows[row - 1].n} ${split}`),
  );
  expect(sides.size).toBe(100);
  expect(column(tables.predictions, 'split')).toContain('test');
});

test('testing on rows that were trained on is warned of, and on others is not', async () => {
  const rows = noise(120);
  const db = await withTables({ early: rows.slice(0, 60), late: rows.slice(60) });
  const testedOn = (testSource) =>
    analyse(db, 'pipeline', { stages: STAGES, source: 'early', testSource });
  expect(codesOf(testedOn('early'))).toContain('test-copies');
  const fair = testedOn('late');
  expect(codesOf(fair)).not.toContain('test-copies');

  writeModel(db, 'coin', encodeModel(fair.model, fair.metrics));
  expect(codesOf(analyse(db, 'score', { source: 'early' }))).toContain('seen-rows');
  expect(codesOf(analyse(db, 'score', { source: 'late' }))).not.toContain('seen-rows');
});

test('predicting the likes of retweets is warned of, and the fix leaves them out', async () => {
  const { db } = await imported(livelyPosts(60));
  const stages = [
    { stage: 'VectorAssembler', inputCols: ['author_followers'] },
    { stage: 'LinearRegression', labelCol: 'likes' },
  ];
  const { fix } = analyse(db, 'pipeline', { stages }).warnings.find(
    ({ code }) => code === 'unreal-counts',
  );
  const mended = analyse(db, 'pipeline', { stages, ...fix.params });
  expect(mended.metrics.rows).toBe(60);
  expect(codesOf(mended)).not.toContain('unreal-counts');
});

test('sentiment says when it is no better than a guess, or rests on a few rows', async () => {
  const rows = noise(50).map((row, at) => ({
    ...row,
    grade: at === 0 || at === 1 ? 'down' : 'up',
  }));
  const db = await withTables({
    rows,
    held: rows.slice(2, 9).map((row) => ({ ...row, text: `${row.text} too` })),
  });
  const result = analyse(db, 'sentiment', { source: 'rows', testSource: 'held', label: 'grade' });
  expect(codesOf(result)).toEqual(expect.arrayContaining(['worse-than-baseline', 'few-test-rows']));
});

test('labels that differ in case are one, and typed labels of another scheme stay out', async () => {
  const rows = noise(60).map((row, at) => ({
    ...row,
    grade: at % 3 ? row.grade : row.grade.toUpperCase(),
  }));
  const db = await withTables({ rows });
  await importFiles(db, [scratchFile(livelyPosts(3))], () => {});
  writeLabel(db, '1000', 'spam');
  const result = analyse(db, 'sentiment', { source: 'rows', label: 'grade', useLabels: true });
  expect(
    column(result.tables.classes, 'label')
      .map((label) => label.toLowerCase())
      .sort(),
  ).toEqual(['down', 'up']);
  expect(codesOf(result)).toContain('other-labels');
});
