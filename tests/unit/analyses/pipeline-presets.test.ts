import { describe, expect, test } from 'vitest';
import { PIPELINE_PRESETS } from '../../../core/contract/analyses/pipeline-presets.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { records, withTables } from '../../support/pipelines.ts';
import { hasRealData, realFile } from '../../support/real-data.ts';
import { analyse, column, expectClose } from '../../support/results.ts';
import { imported, tweet } from '../../support/tweets.ts';

const run = (db, preset, more = {}) =>
  analyse(db, 'pipeline', { ...PIPELINE_PRESETS[preset].params, ...more });
const TAGS = ['c#', 'air-travel', 'c++'];
const questions = Array.from({ length: 90 }, (_, at) => ({
  title: 'Why so',
  body: Array.from(
    { length: 2 + (at % 13) },
    (_, word) => `t${at % 3}w${(at * 7 + word * 5) % 61}`,
  ).join(' '),
  tags: [...TAGS, ...TAGS].slice(at % 3, (at % 3) + 1 + (at % 2)),
}));
const STYLES = {
  commas: ({ title, body, tags }) => ({ title, content: body, tags: tags.join(', ') }),
  brackets: ({ title, body, tags }) => ({ TITLE: title, Body: body, Tags: `<${tags.join('><')}>` }),
};

describe.each(Object.entries(STYLES))('with tags in %s', (_, style) => {
  const load = () => withTables({ other: [{ a: 1, b: 2 }], questions: questions.map(style) });

  test('the line through the origin has the slope Σxy/Σx²', async () => {
    const { tables } = run(await load(), 'question-tag-count', { testShare: 0 });
    const pairs = questions.map(({ body, tags }) => [2 + body.split(' ').length, tags.length]);
    const sum = (term, some = pairs) => some.reduce((total, pair) => total + term(pair), 0);
    expectClose(
      column(tables.coefficients, 'coefficient').at(-1),
      sum(([x, y]) => x * y) / sum(([x]) => x * x),
    );
    const meanLength = (count) => sum(([x, y]) => (y === count ? x : 0)) / 45;
    expectClose(column(tables.groups, 'mean_length'), [1, 2].map(meanLength));
  });

  test('the first tag is learnt from words that give it away', async () => {
    const { tables, metrics } = run(await load(), 'question-tag');
    expect(column(tables.predictions, 'actual')).toEqual(questions.map(({ tags }) => tags[0]));
    expect(metrics.accuracy).toBe(1);
    expect(records(tables.trials)).toHaveLength(4);
  });

  test('the other presets account for every question', async () => {
    const db = await load();
    expect(column(run(db, 'question-tag-classes').tables.predictions, 'actual')).toEqual(
      questions.map(({ tags }) => String(tags.length)),
    );
    expect(column(run(db, 'question-components').tables.variance, 'share')).toHaveLength(100);
    const clusters = records(run(db, 'question-clusters').tables.clusters);
    expect(clusters).toHaveLength(5);
    expectClose(
      clusters.reduce((sum, one) => sum + one.size * one.mean_tag_count, 0),
      135,
    );
  });
});

test('paragraphs and links are counted in HTML and in plain text', async () => {
  const db = await withTables({
    questions: [
      { body: 'x', n: 1 },
      { body: 'y', n: 2 },
    ],
  });
  const write = db.prepare('UPDATE questions SET body = ? WHERE n = ?');
  write.run('<p>See\n<a href="https://a.example">https://a.example</a></p>\n<p>Why?</p>\n', 1);
  write.run('One http://a.example\n\nTwo\nThree https://b.example\n', 2);
  expect(records(run(db, 'question-shape').tables.output)).toMatchObject([
    { paragraphs: 2, links: 1, rescaled_1: 0 },
    { paragraphs: 3, links: 2, rescaled_1: 1 },
  ]);
});

test('conversation takes replies only, and counts their replies where the file does not', async () => {
  const reply = (id, to, likes) =>
    tweet(id, { in_reply_to_status_id_str: `${to}`, favorite_count: likes, lang: 'en' });
  const pairs = Array.from({ length: 60 }, (_, at) => [
    reply(100 + at, 1, 10),
    reply(200 + at, 100 + at, 2),
  ]);
  const { db } = await imported([tweet(1, { favorite_count: 500 }), ...pairs.flat()]);
  const { metrics, tables } = run(db, 'conversation');
  expect(metrics.rows).toBe(120);
  expectClose(metrics.rmse, 0);
  expect(column(tables.loss, 'loss')).toHaveLength(50);
});

test('posts are told what a question preset lacks', async () => {
  const { db } = await imported([tweet(1)]);
  expect(() => run(db, 'question-tag-count')).toThrow(/lacks the columns .*"body"/);
});

test.skipIf(!hasRealData)(
  'real questions with a body named content fall in five clusters',
  async () => {
    const db = await withTables({});
    await importFiles(db, [realFile('tables/stackexchange-cooking.csv')], () => {});
    const { metrics, tables } = run(db, 'question-clusters');
    expect(column(tables.clusters, 'size').reduce((sum, size) => sum + size)).toBe(2000);
    expect(metrics.cost).toBeLessThan(metrics.baselineCost / 4);
  },
);
