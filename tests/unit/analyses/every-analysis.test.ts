import { describe, expect, test } from 'vitest';
import { ANALYSES, runRecipe } from '../../../core/analyses/registry.ts';
import { encodeModel } from '../../../core/analyses/score/model-file.ts';
import { presetParams } from '../../../core/contract/analysis.ts';
import { cancelled } from '../../../core/contract/errors.ts';
import { recipeSchema } from '../../../core/contract/requests.ts';
import { rowCount } from '../../../core/contract/table.ts';
import { writeModel } from '../../../core/store/models.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { evenPosts, LIKING } from '../../support/pipelines.ts';
import { analyse, livelyPosts as wordlessPosts } from '../../support/results.ts';
import { mentioning } from '../../support/people.ts';
import { imported as importPosts, retweet, tweet, user } from '../../support/tweets.ts';

const CASES = ANALYSES.flatMap((spec) =>
  // The presets of pipeline need replies or questions, and are tested on those.
  ['default', ...(spec.name === 'pipeline' ? [] : Object.keys(spec.presets))].map((preset) => [
    spec.name,
    preset,
    presetParams(spec, preset),
  ]),
).concat([
  ['pipeline', 'a regression', { stages: LIKING }],
  ['similar', 'word2vec', { method: 'word2vec', maxIter: 3 }],
]);
const same = (id) => tweet(id, { text: 'The same', favorite_count: 3 });
const SCANT = {
  'one post': [same(1)],
  'one retweet': [retweet(2, same(1))],
  'posts that are all alike': Array.from({ length: 50 }, (_, at) =>
    retweet(100 + at, same(at + 1)),
  ),
  'posts with little but an id': [1, 2, 3].map((id) => ({ id_str: `${id}`, text: '', user: {} })),
};

function wordyPosts(count) {
  const words = 'ferry pier harbour loaf oven flour goal pitch'.split(' ');
  return Array.from({ length: count }, (_, at) =>
    tweet(at + 1, {
      text: [at % 8, (at >> 3) % 8, (at + 1) % 8].map((word) => words[word]).join(' '),
      user: user(1 + (at % 5)),
    }),
  );
}

function mentioningPosts(count) {
  return Array.from({ length: count }, (_, at) => mentioning(at + 1, at % 5, [(at * at) % 11]));
}

/** Either a refusal, or a whole result with finite figures. Gives what it says of the data. */
function remarksOn(run) {
  let result;
  try {
    result = run();
  } catch (error) {
    expect(error).toMatchObject({ code: 'unsuitable', hint: expect.stringMatching(/\.$/) });
    return [error.message];
  }
  const figures = Object.values(result.metrics).filter((value) => value !== null);
  expect(figures.filter((value) => !Number.isFinite(value))).toEqual([]);
  for (const table of Object.values(result.tables)) {
    expect(table.map(({ values }) => values.length)).toEqual(table.map(() => rowCount(table)));
  }
  return result.warnings.map(({ message }) => message);
}

describe.each(CASES)('%s, %s', (analysis, _, params) => {
  const livelyPosts = { topics: wordyPosts, recommend: mentioningPosts }[analysis] ?? wordlessPosts;

  async function imported(posts) {
    const { db } = await importPosts(posts);
    if (analysis !== 'score') return { db };
    const { model } = analyse((await importPosts(evenPosts(1, 20))).db, 'pipeline', {
      stages: LIKING,
    });
    writeModel(db, 'mine', encodeModel(model, {}));
    return { db };
  }

  test('the same seed gives the same result, and the workspace is unchanged', async () => {
    const { db } = await imported(livelyPosts(120));
    const before = db.serialize();
    const run = () => analyse(db, analysis, { ...params, seed: 7 });
    expect(run()).toEqual(run());
    expect(db.serialize().equals(before)).toBe(true);
  });

  test('its parameters as used replay it, after a trip through JSON', async () => {
    const { db } = await imported(livelyPosts(120));
    const where = `author_id <> '3'`;
    const first = analyse(db, analysis, params, where);
    const saved = JSON.stringify({ analysis, params: first.params, where });
    expect(runRecipe(db, recipeSchema.parse(JSON.parse(saved)), () => {}).result).toEqual(first);
    expect(first).not.toEqual(analyse(db, analysis, params));
  });

  test('an empty workspace gets a sentence', () => {
    const db = createWorkspace('');
    expect(remarksOn(() => analyse(db, analysis, params))).toEqual([expect.stringMatching(/\.$/)]);
    db.close();
  });

  test.each(Object.entries(SCANT))('it copes with %s', async (_, posts) => {
    const { db } = await imported(posts);
    for (const remark of remarksOn(() => analyse(db, analysis, params))) {
      expect(remark).not.toMatch(/NaN|undefined|Infinity|null/);
    }
  });

  test('a cancel at any report of progress ends it and frees the workspace', async () => {
    const { db } = await imported(livelyPosts(20));
    const fractions = [];
    runRecipe(db, { analysis, params }, (_, fraction) => fractions.push(fraction));
    expect(fractions.length).toBeGreaterThan(1);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
    for (const allowed of fractions.keys()) {
      let reports = 0;
      const progress = () => {
        if (reports++ === allowed) throw cancelled();
      };
      expect(() => runRecipe(db, { analysis, params }, progress)).toThrow('Cancelled.');
      expect(db.inTransaction).toBe(false);
    }
  });

  test('a bad selection is a wrong call, whether it fails at once or on a row', async () => {
    const { db } = await imported(livelyPosts(5));
    for (const where of [
      'nothing > 1',
      '1) OR (1',
      '1; DELETE FROM roost_posts',
      'id = ?',
      `text -> '$.a'`,
    ]) {
      expect(() => analyse(db, analysis, params, where)).toThrow(
        expect.objectContaining({ code: 'usage' }),
      );
    }
  });
});
