import { describe, expect, test } from 'vitest';
import { runRecipe } from '../../../core/analyses/registry.ts';
import { cancelled } from '../../../core/contract/errors.ts';
import {
  assemble,
  birds,
  evenPosts,
  LIKING,
  records,
  SORTING,
  WEIGHING,
  withTables,
} from '../../support/pipelines.ts';
import { analyse, codesOf, column, expectClose } from '../../support/results.ts';
import { imported, retweet, tweet } from '../../support/tweets.ts';

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const fit = async (rows, params) => analyse(await withTables({ birds: rows }), 'pipeline', params);
const part = ({ tables }, name) =>
  records(tables.predictions).filter(({ split }) => split === name);

test('a regression is scored on held-out rows, beside the mean of the training rows', async () => {
  const rows = birds(300);
  const result = await fit(rows, { stages: WEIGHING, validationShare: 0.3 });
  const [train, validation, held] = ['train', 'validation', 'test'].map((name) =>
    part(result, name),
  );
  const error = (some, guess) => Math.sqrt(mean(some.map((row) => (row.actual - guess(row)) ** 2)));
  const { metrics } = result;
  expect([metrics.trainRows, metrics.validationRows, metrics.testRows]).toEqual([
    train.length,
    validation.length,
    held.length,
  ]);
  expectClose([train.length / 300, validation.length / 300], [0.5, 0.3], 0.08);
  expect(held.map(({ actual }) => actual)).toEqual(held.map(({ row }) => rows[row - 1].weight));
  expectClose(
    metrics.rmse,
    error(held, (row) => row.predicted),
  );
  expectClose(
    metrics.validationScore,
    error(validation, (row) => row.predicted),
  );
  expectClose(
    metrics.baselineRmse,
    error(held, () => mean(train.map((row) => row.actual))),
  );
  // Least squares leaves residuals that sum to 0 on its own rows, and on no others.
  expectClose(mean(train.map((row) => row.residual)), 0);
  expectClose(column(result.tables.coefficients, 'coefficient'), [3, 2, -1], 0.1);
  expect(result.warnings).toEqual([]);
});

test('a scaler sees only the training rows', async () => {
  const stages = [
    assemble('span'),
    { stage: 'MinMaxScaler', inputCol: 'features', outputCol: 'unit' },
  ];
  const output = records((await fit(birds(40), { stages, testShare: 0.8 })).tables.output);
  const spans = output.filter(({ split }) => split === 'train').map(({ span }) => span);
  const [least, most] = [Math.min(...spans), Math.max(...spans)];
  expectClose(
    output.map((row) => row.unit_0),
    output.map(({ span }) => (span - least) / (most - least)),
  );
  expect(output.some((row) => row.unit_0 > 1 || row.unit_0 < 0)).toBe(true);
});

test.each(['label', 'kind'])(
  'a label, indexed as %s, that only the test source has is a mistake',
  async (outputCol) => {
    const later = [...birds(39, 2), { span: 1, depth: 1, weight: 1, kind: 'swan' }];
    const db = await withTables({ birds: birds(100), later });
    const stages = [
      { ...SORTING[0], outputCol },
      SORTING[1],
      { ...SORTING[2], labelCol: outputCol },
    ];
    const result = analyse(db, 'pipeline', { source: 'birds', testSource: 'later', stages });
    const held = part(result, 'test');
    expect(held.map(({ actual }) => actual)).toEqual(later.map(({ kind }) => kind));
    expectClose(
      result.metrics.accuracy,
      mean(held.map((row) => Number(row.actual === row.predicted))),
    );
    expect(result.metrics).toMatchObject({ trainRows: 100, testRows: 40 });
    expect(result.metrics.auc).toBeGreaterThan(0.9);
    expect(codesOf(result)).toEqual(['unseen-labels']);
    expect(records(result.tables.confusion)).toContainEqual({
      actual: 'swan',
      predicted: 'duck',
      count: 1,
    });
  },
);

test('rows with no target are predicted, and neither trained nor tested on', async () => {
  const rows = birds(200).map((row, at) => (at < 7 ? { ...row, weight: null } : row));
  const result = await fit(rows, { stages: WEIGHING });
  expect(part(result, 'unlabelled').map(({ row }) => row)).toEqual([1, 2, 3, 4, 5, 6, 7]);
  expect(result.metrics.rows).toBe(193);
  expect(codesOf(result)).toEqual(['missing-target']);
});

test('copies of a text stay on one side', async () => {
  const originals = evenPosts(1, 30);
  const copies = originals.flatMap((post, at) =>
    [1, 2].map((copy) => retweet(1000 * copy + at, post)),
  );
  const { db } = await imported([...originals, ...copies]);
  const rows = records(
    analyse(db, 'pipeline', { stages: LIKING, testShare: 0.5 }).tables.predictions,
  );
  expect(rows).toHaveLength(90);
  expect(new Set(rows.map(({ text, split }) => text + split)).size).toBe(30);
  expect(new Set(rows.map(({ split }) => split)).size).toBe(2);
});

test('the selection applies to posts and to a SELECT over them, and may itself read them all', async () => {
  const { db } = await imported([
    ...evenPosts(1, 9),
    retweet(20, tweet(30, { favorite_count: 99 })),
  ]);
  const ids = (source) => {
    const where = 'likes > (SELECT avg(likes) FROM posts WHERE likes < 50) + 7';
    return column(analyse(db, 'pipeline', { source }, where).tables.output, 'id').sort();
  };
  expect(ids('posts')).toEqual(['8', '9']);
  expect(ids('WITH p AS (SELECT id FROM posts) SELECT * FROM p; ')).toEqual(['30', '8', '9']);
});

test.each([
  ['id-as-target', { stages: LIKING, target: 'author_id' }],
  ['leakage', { stages: [assemble('likes'), LIKING[1]] }],
  ['leakage', { stages: LIKING }],
  ['no-test-rows', { stages: LIKING, testShare: 0 }],
  ['constant-target', { stages: LIKING, target: 'author_friends' }],
  ['worse-than-baseline', { stages: [assemble('author_friends'), LIKING[1]] }],
  [
    'id-as-feature',
    {
      stages: [
        { stage: 'StringIndexer', inputCol: 'author_id', outputCol: 'who' },
        assemble('who'),
        LIKING[1],
      ],
    },
  ],
])('it warns of %s', async (code, params) => {
  const { db } = await imported(evenPosts(1, 150));
  expect(codesOf(analyse(db, 'pipeline', params))).toContain(code);
});

test.each([
  [{ stages: [assemble('wings', 'feet')] }, 'lacks the columns "wings" and "feet"'],
  [{ stages: [assemble('kind')] }, '"kind" is a text column'],
  [{ stages: [{ inputCol: 'kind' }] }, 'no name'],
  [{ source: 'DELETE FROM birds' }, 'cannot be read'],
  [{ source: 'WITH a AS (SELECT 1) DELETE FROM birds RETURNING *' }, 'cannot be read'],
  [{ source: 'SELECT * FROM birds WHERE 0' }, 'no rows'],
  [
    { stages: [{ stage: 'SQLExpression', expression: 'sum(span)', outputCol: 'x' }] },
    'one value for each row',
  ],
  [{ stages: WEIGHING, metric: 'auc' }, 'no score of regression'],
  [{ stages: WEIGHING, testShare: 0.5, validationShare: 0.5 }, 'no rows to train on'],
  [
    { stages: [WEIGHING[0]], grid: [{ stage: 0, param: 'outputCol', values: ['a'] }] },
    'needs a model',
  ],
])('it refuses %j', async (params, words) => {
  await expect(fit(birds(20), params)).rejects.toThrow(words);
});

test('an expression sees columns in any case, keeps text as text, and may reorder rows', async () => {
  const rows = [3, 1, 2].map((Size) => ({ Size, 'a "b"': `'); DROP TABLE x; --${Size}` }));
  const db = await withTables({ sizes: rows.map(({ Size }) => ({ Size })) });
  db.exec(`ALTER TABLE sizes ADD "a ""b"""`);
  rows.forEach((row) =>
    db.prepare(`UPDATE sizes SET "a ""b""" = ? WHERE size = ?`).run(row['a "b"'], row.Size),
  );
  const stages = [
    {
      stage: 'SQLExpression',
      expression: 'rank() OVER (ORDER BY size DESC) + SIZE / 2',
      outputCol: 'x',
    },
    {
      stage: 'SQLExpression',
      expression: `"a ""b""" -- as it is`,
      outputCol: 'size',
      outputKind: 'text',
    },
  ];
  const { output } = analyse(db, 'pipeline', { stages, testShare: 0 }).tables;
  expect(column(output, 'x')).toEqual([2.5, 3.5, 3]);
  expect(column(output, 'size_2')).toEqual(rows.map((row) => row['a "b"']));
});

describe('a grid', () => {
  const forest = {
    stages: [WEIGHING[0], { stage: 'RandomForestRegressor', labelCol: 'weight', numTrees: 3 }],
    grid: [{ stage: 1, param: 'maxDepth', values: [1, 6, 2] }],
    tuning: 'folds',
  };

  test('gives the same on one thread as on two, and tells of each point and the loss', async () => {
    const db = await withTables({ birds: birds(150) });
    const [one, two] = [1, 2].map((parallelism) => {
      const events = [];
      const recipe = { analysis: 'pipeline', params: { ...forest, parallelism } };
      const { tables, metrics } = runRecipe(
        db,
        recipe,
        (_, __, event) => event && events.push(event),
      ).result;
      const told = events
        .filter(({ kind }) => kind === 'trial')
        .map(({ values, score }) => [values[0], score]);
      const trials = records(tables.trials).map((row) => [
        row['RandomForestRegressor.maxDepth'],
        row.score,
      ]);
      expect(told.sort((a, b) => a[1] - b[1])).toEqual(trials);
      expect(events.some(({ kind }) => kind === 'loss')).toBe(true);
      return { trials, metrics, predictions: tables.predictions };
    });
    expect(two).toEqual(one);
    expect(one.trials.map(([depth]) => depth)).toEqual([6, 2, 1]);
  });

  test('fits its best point again on all but the test rows', async () => {
    const grid = [{ stage: 1, param: 'regParam', values: [5, 0] }];
    const tuned = await fit(birds(100), { stages: WEIGHING, grid });
    const plain = await fit(birds(100), { stages: WEIGHING });
    expect(tuned.metrics.validationRows).toBeGreaterThan(0);
    expect(tuned.tables.coefficients).toEqual(plain.tables.coefficients);
  });

  test('goes on past a point that fails', async () => {
    const stages = [
      WEIGHING[0],
      { stage: 'PCA', inputCol: 'features', outputCol: 'features', k: 1 },
      WEIGHING[1],
    ];
    const result = await fit(birds(100), {
      stages,
      grid: [{ stage: 1, param: 'k', values: [9, 2] }],
    });
    expect(records(result.tables.trials)).toMatchObject([
      { 'PCA.k': 2, error: null },
      { 'PCA.k': 9, score: null, error: expect.any(String) },
    ]);
    expect(codesOf(result)).toContain('failed-trials');
  });

  test('is refused before any fit if it cannot be held', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => ({ words: `word${at}`, kind: at }));
    const stages = [
      { stage: 'Tokenizer', inputCol: 'words', outputCol: 'words' },
      { stage: 'HashingTF', inputCol: 'words', outputCol: 'features' },
      { stage: 'LogisticRegression', labelCol: 'kind' },
    ];
    const grid = [{ stage: 1, param: 'numFeatures', values: [2, 2 ** 24] }];
    await expect(fit(rows, { stages, grid })).rejects.toThrow(/The grid would need about .* GB/);
  });

  test('can be cancelled while it waits for its threads', async () => {
    const db = await withTables({ birds: birds(60) });
    const progress = (label) => {
      if (label === 'Trying the grid') throw cancelled();
    };
    const params = { ...forest, stages: [...forest.stages], parallelism: 2 };
    expect(() => runRecipe(db, { analysis: 'pipeline', params }, progress)).toThrow('Cancelled.');
  });
});
