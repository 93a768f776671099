import { expect, test } from 'vitest';
import { columnOf } from '../../../../core/contract/table.ts';
import { huffmanTree } from '../../../../core/ml/text/huffman.ts';
import { frameOfColumns, vectorsOf } from '../../../support/stages.ts';
import { expectClose, refusal, run, spark } from './reference.ts';

/** A word's first letter is its planted theme. */
const words = spark.sentences.map((sentence: string) => sentence.split(' '));
const fitted = run('Word2Vec', { words }, { vectorSize: 12, maxIter: 4 });
const embed = (rows: string[][]) =>
  vectorsOf(fitted.apply(frameOfColumns({ words: rows })), 'features');

const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;
const cosine = (a: number[], b: number[]) =>
  a.reduce((sum, value, at) => sum + value * b[at], 0) / Math.hypot(...a) / Math.hypot(...b);

/** The share of each word's seven nearest that are the other seven of its theme. */
function precision(vectors: Record<string, number[]>): number {
  const all = Object.keys(vectors);
  return mean(
    all.flatMap((word) =>
      all
        .filter((other) => other !== word)
        .sort((a, b) => cosine(vectors[word], vectors[b]) - cosine(vectors[word], vectors[a]))
        .slice(0, 7)
        .map((other) => Number(other[0] === word[0])),
    ),
  );
}

test('planted themes are recovered as well as by Spark, with vectors as long', () => {
  const own = Object.fromEntries(
    Object.keys(spark.wordVectors).map((word) => [word, embed([[word]])[0]]),
  );
  expect(precision(own)).toBeGreaterThan(Math.max(0.9, 0.98 * precision(spark.wordVectors)));
  const length = (vectors: Record<string, number[]>) =>
    mean(Object.values(vectors).map((vector) => Math.hypot(...vector)));
  expect(length(own) / length(spark.wordVectors)).toBeCloseTo(1, 1);
});

test('the loss falls below that of guessing among the 48 words', () => {
  expect(fitted.losses).toHaveLength(4);
  expect(fitted.losses[3]).toBeLessThan(Math.min(fitted.losses[0], Math.log(48)));
});

test('only too large a step is reported as diverging', () => {
  expect(fitted.warnings).toEqual([]);
  expect(run('Word2Vec', { words }, { vectorSize: 12, stepSize: 1 }).warnings[0].code).toBe(
    'diverged',
  );
});

test('synonyms are other words of the theme', () => {
  const { synonyms } = fitted.describe();
  const [asked, given] = ['word', 'synonym'].map((name) => columnOf(synonyms, name) as string[]);
  expect(asked).toHaveLength(48 * 5);
  expect(asked.some((word, at) => word === given[at])).toBe(false);
  expect(mean(asked.map((word, at) => Number(word[0] === given[at][0])))).toBeGreaterThan(0.9);
});

test("a row's vector is the sum of its known words over the count of all", () => {
  const [a, b, mixed, empty] = embed([['a0'], ['b1'], ['a0', 'unknown', 'b1', 'a0'], []]);
  expectClose(
    mixed,
    a.map((value, at) => (2 * value + b[at]) / 4),
    1e-6,
  );
  expect(empty).toEqual(Array(12).fill(0));
});

test('the tree gives the shortest codes', () => {
  const { parent } = huffmanTree([45, 16, 13, 12, 9, 5]);
  const depth = (node: number): number => (node === 10 ? 0 : 1 + depth(parent[node]));
  expect([0, 1, 2, 3, 4, 5].map(depth)).toEqual([1, 3, 3, 3, 4, 4]);
});

test('too few words are explained, and one is enough', () => {
  expect(refusal(() => run('Word2Vec', { words: [['a', 'b']] }))).toMatch(/empty.*Lower minCount/);
  const { frame } = run('Word2Vec', { words: [['a', 'a']] }, { minCount: 1 });
  expect(vectorsOf(frame, 'features')[0].every(Number.isFinite)).toBe(true);
});
