import { describe, expect, test, vi } from 'vitest';
import { evaluateSql } from '../../../core/analyses/pipeline/evaluate-sql.ts';
import { ThreadPool } from '../../../core/analyses/pipeline/threads/pool.ts';
import { checkPipeline } from '../../../core/ml/pipeline/check.ts';
import { resolveStage, stageNamed } from '../../../core/ml/pipeline/registry.ts';
import { taskOf } from '../../../core/ml/pipeline/task.ts';
import { gridPoints } from '../../../core/ml/tune/grid.ts';
import { threadsThatFit } from '../../../core/ml/tune/memory.ts';
import { searchGrid } from '../../../core/ml/tune/search.ts';
import { oneAtATime } from '../../../core/ml/tune/trial.ts';
import { assemble, birds } from '../../support/pipelines.ts';
import { expectClose } from '../../support/results.ts';
import { frameOf } from '../../support/stages.ts';
import { scratchFile } from '../../support/tweets.ts';

const quiet = { progress() {}, evaluate: evaluateSql };
const pointsOf = (stages, axes) =>
  gridPoints(stages.map(resolveStage), axes).map((point) => ({
    ...point,
    task: taskOf(point.configs),
  }));
const rows = birds(60);
const FOLDS = [0, 1, 2].map((fold) => ({
  train: rows.filter((_, at) => at % 3 !== fold),
  validation: rows.filter((_, at) => at % 3 === fold),
}));
const search = (points, openPool = oneAtATime) => {
  const folds = FOLDS.map((fold) => ({
    train: frameOf(fold.train),
    validation: frameOf(fold.validation),
  }));
  return searchGrid({ points, folds, metric: 'rmse', seed: 1 }, quiet, openPool);
};
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const LINE = [assemble('span'), { stage: 'LinearRegression', labelCol: 'weight' }];
const INTERCEPT = [{ stage: 1, param: 'fitIntercept', values: [false, true] }];

test('a point’s score is the mean over folds of the error of a line fitted by hand', () => {
  const errors = (withIntercept) =>
    FOLDS.map(({ train, validation }) => {
      const [x, y] = ['span', 'weight'].map((name) =>
        withIntercept ? mean(train.map((row) => row[name])) : 0,
      );
      const slope =
        mean(train.map(({ span, weight }) => (span - x) * (weight - y))) /
        mean(train.map(({ span }) => (span - x) ** 2));
      return Math.sqrt(
        mean(validation.map(({ span, weight }) => (y + slope * (span - x) - weight) ** 2)),
      );
    });
  const ranked = search(pointsOf(LINE, INTERCEPT));
  expect(ranked.map(({ score }) => score)).toEqual(ranked.map(({ score }) => score).sort());
  for (const { values, score, deviation } of ranked) {
    const expected = errors(values[0]);
    expectClose(score, mean(expected));
    expectClose(deviation, Math.sqrt(mean(expected.map((one) => (one - score) ** 2))));
  }
});

test('a stage is fitted once per fold for each different beginning', () => {
  const names = ['MinMaxScaler', 'StandardScaler', 'LinearRegression'];
  const spies = names.map((name) => vi.spyOn(stageNamed(name), 'fit'));
  const inPlace = { inputCol: 'features', outputCol: 'features' };
  const stages = [
    LINE[0],
    { stage: names[0], ...inPlace },
    { stage: names[1], ...inPlace },
    LINE[1],
  ];
  search(
    pointsOf(stages, [
      { stage: 3, param: 'regParam', values: [0, 0.1, 1] },
      { stage: 2, param: 'withMean', values: [true, false] },
    ]),
  );
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([3, 3 * 2, 3 * 6]);
  vi.restoreAllMocks();
});

test('a shared stage that fails takes only its own points with it', () => {
  const stages = [
    { stage: 'SQLExpression', expression: 'span', outputCol: 'x' },
    assemble('x'),
    LINE[1],
  ];
  const ranked = search(
    pointsOf(stages, [
      { stage: 0, param: 'expression', values: ['nothing', 'span * 2'] },
      { stage: 2, param: 'regParam', values: [0, 50] },
    ]),
  );
  expect(ranked.map(({ values, error }) => [...values, error?.code])).toEqual([
    ['span * 2', 0, undefined],
    ['span * 2', 50, undefined],
    ['nothing', 0, 'usage'],
    ['nothing', 50, 'usage'],
  ]);
});

test.each([
  [{ stage: 2, param: 'regParam', values: [0] }, 'not there'],
  [{ stage: 1, param: 'depth', values: [0] }, 'no parameter "depth"'],
  [{ stage: 1, param: 'regParam', values: [-1] }, 'cannot be -1'],
  [{ stage: 1, param: 'regParam', values: [] }, 'at least one value'],
  [{ stage: 1, param: 'stage', values: ['PCA'] }, 'a parameter'],
  [
    { stage: 1, param: 'maxIter', values: Array.from({ length: 5001 }, (_, at) => at + 1) },
    'limit',
  ],
])('a wrong axis is refused: %#', (axis, words) => {
  expect(() => pointsOf(LINE, [axis])).toThrow(words);
});

test('a thread that dies fails its trial, and the rest are done without it', () => {
  // It says that it is ready, and ends at its first trial.
  const program = scratchFile(
    `const { ports: [port], signals } = require('node:worker_threads').workerData;
     port.on('message', () => Atomics.store(signals, 1, 2));
     Atomics.store(signals, 1, 1);`,
    'dying.cjs',
  );
  const pool = new ThreadPool(1, quiet, program);
  const ranked = search(pointsOf(LINE, INTERCEPT), () => pool);
  pool.close();
  expect(ranked.map(({ values, error }) => [...values, error?.code])).toEqual([
    [true, undefined],
    [false, 'crashed'],
  ]);
});

describe('memory', () => {
  const frame = frameOf([{ text: 'some words', y: 1 }]);
  const stages = [
    { stage: 'Tokenizer', inputCol: 'text', outputCol: 'words' },
    { stage: 'HashingTF', inputCol: 'words', outputCol: 'features' },
    { stage: 'LogisticRegression', labelCol: 'y' },
  ];
  const work = (...values) => {
    const points = pointsOf(stages, [{ stage: 1, param: 'numFeatures', values }]);
    return { pipelines: points.map(({ configs }) => configs), frame, classes: 50, copies: 3 };
  };

  test('a grid whose largest point cannot fit is refused, naming the cause', () => {
    // The coefficients alone are 50 × 2²⁴ × 8 bytes, or 6.7 GB.
    expect(() => threadsThatFit(work(16, 2 ** 24), 1, false, 4e9)).toThrow(
      expect.objectContaining({ hint: expect.stringMatching(/^Lower HashingTF.numFeatures/) }),
    );
    expect(threadsThatFit(work(16, 1024), 8, true, 4e9)).toBe(8);
  });

  test('threads are lowered to fit, unless their number was asked for', () => {
    const fitting = threadsThatFit(work(16, 2 ** 16), 64, false, 1.6e9);
    expect(fitting).toBeLessThan(64);
    expect(() => threadsThatFit(work(16, 2 ** 16), 64, true, 1.6e9)).toThrow(
      expect.objectContaining({ hint: `Lower parallelism to ${fitting}.` }),
    );
  });
});

test('a check names each wrong parameter, and goes on to the later stages', () => {
  const checks = checkPipeline(
    [{ name: 'Text', kind: 'text' }],
    [
      { stage: 'Tokenizer', inputCol: 'text', outputCol: 'words' },
      { stage: 'Shredder' },
      { stage: 'IDF', inputCol: 'words', outputCol: 'features', minDocFreq: -1 },
      { stage: 'LinearRegression', labelCol: 'likes' },
    ],
  );
  expect(checks.map(({ problems }) => problems.map(({ param }) => param))).toEqual([
    [],
    [null],
    ['minDocFreq', 'inputCol'],
    ['labelCol'],
  ]);
  expect(checks[3].columnsBefore.map(({ kind }) => kind)).toEqual(['text', 'tokens', 'vector']);
});
