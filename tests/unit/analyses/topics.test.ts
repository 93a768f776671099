import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pipelineContext } from '../../../core/analyses/pipeline/context.ts';
import { frameOfTexts } from '../../../core/analyses/topics/posts.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { applyPipeline } from '../../../core/ml/pipeline/fit.ts';
import { COMMUNITIES } from '../../../core/sample/planted.ts';
import { writeSample } from '../../../core/sample/write-sample.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { hasRealData, NO_REAL_DATA, realFile } from '../../support/real-data.ts';
import { analyse, codesOf, column, expectClose } from '../../support/results.ts';
import { quietContext, vectorsOf } from '../../support/stages.ts';
import { imported, scratchFile, tweet } from '../../support/tweets.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const SUBJECTS = [
  'ferry pier sailing ticket harbour crossing captain'.split(' '),
  'loaf oven flour dough crust baking yeast'.split(' '),
];
/** Three words of one subject; every third text is about the second. */
const TEXTS = Array.from({ length: 90 }, (_, at) => {
  const words = SUBJECTS[Number(at % 3 === 2)];
  const chosen = [0, 1 + (at % 2), 3 + (at % 4)].map((step) => words[(at + step) % 7]);
  return `The ${chosen.join(' and ')} #town @friend${at} https://t.example/${at}`;
});
const postsOf = (texts) => texts.map((text, at) => tweet(at + 1, { text }));

async function opened(path) {
  const db = createWorkspace('');
  await importFiles(db, [path], () => {});
  return db;
}

describe('on the sample', () => {
  const folder = mkdtempSync(join(tmpdir(), 'roost-topics-'));
  let db, result;
  beforeAll(async () => {
    await writeSample(join(folder, 'sample.jsonl'), { posts: 5000, seed: 42 }, () => {});
    db = await opened(join(folder, 'sample.jsonl'));
    result = analyse(db, 'topics');
  }, 120_000);
  afterAll(() => {
    db.close();
    rmSync(folder, { recursive: true });
  });

  test('each community’s planted subjects get topics that hold no other’s', () => {
    const communityOf = new Map(
      COMMUNITIES.flatMap(({ name, topics }) =>
        topics.flatMap(({ hashtags }) => hashtags.map((tag) => [`#${tag}`, name])),
      ),
    );
    const tallies = column(result.tables.topics, 'topic').map(() => new Map());
    const topics = column(result.tables.post_topics, 'topic');
    column(result.tables.post_topics, 'text').forEach((text, post) => {
      const community = text
        .match(/#\w+/g)
        ?.map((tag) => communityOf.get(tag))
        .find(Boolean);
      const tally = tallies[topics[post]];
      if (community) tally.set(community, (tally.get(community) ?? 0) + 1);
    });
    const ranked = tallies
      .filter(({ size }) => size > 0)
      .map((tally) => [...tally].sort((a, b) => b[1] - a[1]));
    expect(new Set(ranked.map(([[name]]) => name)).size).toBe(COMMUNITIES.length);
    const pure = sum(ranked.map(([[, posts]]) => posts));
    expect(pure / sum(ranked.flat().map(([, posts]) => posts))).toBeGreaterThan(0.95);
    expect(result.metrics.perplexity).toBeLessThan(result.metrics.baselinePerplexity / 2);
  });

  test('the tables agree with one another', () => {
    const { topics, post_topics, over_time, typical } = result.tables;
    const posts = column(topics, 'posts');
    const assigned = column(post_topics, 'topic');
    expect(posts).toEqual([...posts].sort((a, b) => b - a));
    expect(posts).toEqual(posts.map((_, topic) => assigned.filter((one) => one === topic).length));
    expectClose(sum(column(topics, 'share')), 1);
    expect(sum(column(over_time, 'posts'))).toBe(sum(posts));
    expectClose(sum(column(over_time, 'share')), new Set(column(over_time, 'period')).size);
    const ids = column(post_topics, 'id');
    expect(column(typical, 'id').map((id) => assigned[ids.indexOf(id)])).toEqual(
      column(typical, 'topic'),
    );
    expect(new Set(column(topics, 'name')).size).toBe(posts.length);
  });

  test('the model gives a text the topic that the tables do', () => {
    const { typical } = result.tables;
    const context = pipelineContext({ db, where: null }, quietContext());
    const frame = applyPipeline(
      frameOfTexts('text', column(typical, 'text')),
      result.model.fitted,
      context,
    );
    const main = vectorsOf(frame, 'topic_shares').map((row) => row.indexOf(Math.max(...row)));
    expect(main).toEqual(column(typical, 'topic'));
  });

  test('asking for the chosen count gives the same topics', () => {
    expect(analyse(db, 'topics', { k: result.metrics.topics }).tables.topics).toEqual(
      result.tables.topics,
    );
  });
});

test('links, mentions, stop words and the collection’s keyword are in no topic', async () => {
  const { db } = await imported(postsOf([...TEXTS, 'the https://t.example/x']));
  const { tables } = analyse(db, 'topics', { k: 2 });
  const words = column(tables.topics, 'words').map((list) => list.split(', ').sort());
  expect(words).toEqual(SUBJECTS.map((list) => [...list].sort()));
  expect(column(tables.topics, 'posts')).toEqual([60, 30]);
  expect(column(tables.post_topics, 'topic').at(-1)).toBeNaN();
});

test('copies of a text add to its topic’s share, and not to what is learnt', async () => {
  const runs = [];
  for (const texts of [TEXTS, [...TEXTS, ...Array(100).fill(TEXTS[2])].reverse()]) {
    runs.push(analyse((await imported(postsOf(texts))).db, 'topics', { k: 2 }).tables.topics);
  }
  expect(column(runs[1], 'posts')).toEqual([130, 60]);
  expect(column(runs[1], 'words')).toEqual(column(runs[0], 'words').reverse());
});

test('a table needs no ids, times or column named text', async () => {
  const db = createWorkspace('');
  const lines = ['kind,remark', ...TEXTS.map((text) => `note,${text}`)];
  await importFiles(db, [scratchFile(lines.join('\n'), 'notes.csv')], () => {}, { as: 'table' });
  const { params, tables } = analyse(db, 'topics', { k: 2 });
  expect(params).toMatchObject({ source: 'notes', text: 'remark' });
  expect(column(tables.post_topics, 'row')).toEqual(TEXTS.map((_, at) => at + 1));
  expect(column(tables.over_time, 'period')).toEqual([]);
  db.close();
});

test('too many topics for the texts get a warning, whose fix removes it', async () => {
  const { db } = await imported(postsOf(TEXTS));
  const { fix } = analyse(db, 'topics', { k: 100 }).warnings.find(
    ({ code }) => code === 'few-texts',
  );
  expect(codesOf(analyse(db, 'topics', fix.params))).not.toContain('few-texts');
});

test.each([
  [['the and', '@you 12'], 'no words but links'],
  [['ferry pier', 'loaf oven', 'pitch goal'], 'too few words'],
])('%j is refused', async (texts, message) => {
  const { db } = await imported(postsOf(texts));
  expect(() => analyse(db, 'topics')).toThrow(message);
});

test('a conference’s topics predict held-out words, and one is its prizes', async ({ skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const db = await opened(realFile('v1/ieeevis-2020.dump.bz2'));
  const { metrics, tables } = analyse(db, 'topics');
  db.close();
  expect(metrics.perplexity).toBeLessThan(metrics.baselinePerplexity);
  expect(column(tables.topics, 'name')).toContainEqual(expect.stringContaining('award'));
}, 120_000);

test('long texts are spread over the topics, and not heaped in one', async ({ skip }) => {
  skip(!hasRealData, NO_REAL_DATA);
  const db = await opened(realFile('tables/stackexchange-cooking.csv'));
  const { tables } = analyse(db, 'topics', { k: 12, maxIter: 2 });
  db.close();
  expect(column(tables.topics, 'share')[0]).toBeLessThan(0.4);
}, 120_000);
