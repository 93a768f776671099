import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matrixOfRows } from '../../../core/ml/features/matrix.ts';
import { periodsFor } from '../../../core/ml/periods.ts';
import { stageNamed } from '../../../core/ml/pipeline/registry.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { coherenceOf } from '../../../core/ml/topics/coherence.ts';
import { digamma, expDigamma, trigamma } from '../../../core/ml/topics/gamma.ts';
import { heldOutPerplexity } from '../../../core/ml/topics/perplexity.ts';
import { rankWords } from '../../../core/ml/topics/words.ts';
import spark from '../../fixtures/spark-trees.json' with { type: 'json' };
import { expectClose } from '../../support/results.ts';
import { frameOfColumns, runStage, tokensOf, vectorsOf } from '../../support/stages.ts';

const lda = (features, params) => runStage(stageNamed('LDA'), frameOfColumns({ features }), params);
const EULER = 0.5772156649015329;

test('the gamma functions have their known values', () => {
  expectClose([1, 0.5].map(digamma), [-EULER, -EULER - 2 * Math.LN2], 1e-8);
  expectClose([1, 0.5].map(trigamma), [Math.PI ** 2 / 6, Math.PI ** 2 / 2], 1e-8);
  const agrees = (x) => expectClose(Math.log(expDigamma(x)), digamma(x), 1e-5);
  fc.assert(fc.property(fc.double({ min: 0.01, max: 50, noNaN: true }), agrees), { seed: 1 });
});

test('coherence is 1 for words that only come together, and 0 for independent ones', () => {
  const documents = matrixOfRows([
    [1, 1, 1, 0],
    [1, 1, 0, 0],
    [0, 0, 1, 1],
    [0, 0, 0, 1],
  ]);
  const avoiding = Math.log(0.5) / -Math.log(0.5 / 4);
  expectClose(coherenceOf([[0, 1], [0, 2], [0, 3], [0]], documents), [1, 0, avoiding, 0]);
});

test('a word that all topics use ranks below a slightly rarer one of the topic’s own', () => {
  const lambda = Float64Array.of(50, 50, 45, 0.1, 0.1, 45);
  const ranked = rankWords({ k: 2, lambda, alpha: Float64Array.of(1, 1) }, 5);
  expect(ranked.map((words) => words.map(({ word }) => word))).toEqual([
    [1, 0],
    [2, 0],
  ]);
});

test('perplexity is the number of words that a hidden one could be', () => {
  const lambda = Float64Array.of(1e3, 1e-3, 1e3, 1e-3, 1e-3, 1e3, 1e-3, 1e3);
  const topics = { k: 2, lambda, alpha: Float64Array.of(1e-3, 1e-3) };
  const found = heldOutPerplexity(
    topics,
    matrixOfRows([
      [1, 1, 0, 0],
      [0, 0, 1, 1],
    ]),
    seededRandom(1),
  );
  expectClose([found.perplexity, found.baselinePerplexity], [2, 4], 0.01);
});

describe('LDA', () => {
  test('from groups, gives each of eight planted subjects its own topic', () => {
    const random = seededRandom(4);
    const rows = Array.from({ length: 400 }, (_, row) =>
      Array.from({ length: 80 }, (_, word) => Number(word % 8 === row % 8 && random() < 0.6)),
    );
    const shares = vectorsOf(lda(rows, { k: 8, initMode: 'groups' }).frame, 'topicDistribution');
    const main = shares.map((row) => row.indexOf(Math.max(...row)));
    expect(main).toEqual(main.map((_, row) => main[row % 8]));
    expect(new Set(main).size).toBe(8);
  });

  test.each([1, Infinity])('from groups, leaves no topic empty with counts up to %s', (most) => {
    const rows = spark.counts.data.features.map((row) => row.map((count) => Math.min(count, most)));
    const shares = vectorsOf(lda(rows, { k: 4, initMode: 'groups' }).frame, 'topicDistribution');
    expect(new Set(shares.map((row) => row.indexOf(Math.max(...row)))).size).toBe(4);
  });

  test('gives a row with no words zeros, and refuses no words at all or negative counts', () => {
    const { frame } = lda(
      [
        [1, 0],
        [0, 2],
        [0, 0],
      ],
      { k: 2 },
    );
    expectClose(
      vectorsOf(frame, 'topicDistribution').map(([a, b]) => a + b),
      [1, 1, 0],
    );
    expect(() => lda([[0, 0]])).toThrow('No row has any words');
    expect(() => lda([[1, -1]])).toThrow('negative');
  });
});

test('SubjectWords drops the stop words of each row’s own language', () => {
  const german = 'die fähre war heute wieder nicht pünktlich';
  const texts = [
    german,
    german,
    german,
    "the war in the city's north",
    '#Ferry $abc 3rd hahaha 😀 via AI',
  ];
  const frame = frameOfColumns({ words: texts.map((text) => text.split(' ')) });
  expect(tokensOf(runStage(stageNamed('SubjectWords'), frame).frame, 'subjects').slice(2)).toEqual([
    ['fähre', 'pünktlich'],
    ['war', 'city', 'north'],
    ['#ferry', '$ABC', 'ai'],
  ]);
});

test.each([
  [1, 'hour', '2024-02-29T13:00:00Z'],
  [30, 'day', '2024-02-29T00:00:00Z'],
  [365, 'week', '2024-02-26T00:00:00Z'],
  [2000, 'month', '2024-02-01T00:00:00Z'],
])('a span of %i days is cut by the %s', (days, unit, start) => {
  const time = Date.parse('2024-02-29T13:45:10Z') / 1000;
  const periods = periodsFor(time, time + days * 86_400);
  expect([periods.unit, periods.startOf(time)]).toEqual([unit, Date.parse(start) / 1000]);
});
