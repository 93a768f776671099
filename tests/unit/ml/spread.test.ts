import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chosen } from '../../../core/ml/overview/chosen.ts';
import { Coder } from '../../../core/ml/overview/coded.ts';
import { commonest } from '../../../core/ml/overview/ranking.ts';
import { histogramOf, statisticsOf } from '../../../core/ml/overview/spread.ts';
import { volumeOf } from '../../../core/ml/overview/time.ts';

const OPTIONS = { seed: 1, numRuns: 400 };

function coded(cells) {
  const coder = new Coder();
  for (const cell of cells) coder.push(cell);
  return coder.finish();
}
const everything = (cells) => new Chosen(new Uint8Array(cells.length).fill(1));
const counted = (cells) => [coded(cells).values, everything(cells).counts(coded(cells))];

test('the statistics are those of arithmetic', () => {
  expect(statisticsOf(...counted([2, 4, null, 4, 4, 5, 5, 7, 9, null]))).toEqual({
    count: 8,
    missing: 2,
    min: 2,
    max: 9,
    median: 4.5,
    mean: 5,
    sd: Math.sqrt(32 / 7),
  });
});

test('a long tail gets growing bins', () => {
  expect(histogramOf(...counted([0, 0, 1, 3, 4, 100]))).toEqual({
    edges: [0, 1, 2, 5, 10, 20, 50, 100, 200],
    posts: [2, 1, 2, 0, 0, 0, 0, 1],
    isLogarithmic: true,
  });
});

test('every value lies in the one bin that its edges say', () => {
  const safe = { min: -9e15, max: 9e15, noNaN: true };
  const kinds = [fc.integer(), fc.nat(30), fc.double(safe), fc.nat(99).map((n) => n / 100)];
  fc.assert(
    fc.property(fc.oneof(...kinds.map((kind) => fc.array(kind, { minLength: 1 }))), (values) => {
      const { edges, posts } = histogramOf(...counted(values));
      const inside = (at) => values.filter((value) => value >= edges[at] && value < edges[at + 1]);
      expect(posts).toEqual(posts.map((_, at) => inside(at).length));
      expect(posts.reduce((sum, count) => sum + count)).toBe(values.length);
      expect(posts.length).toBeLessThanOrEqual(27);
    }),
    OPTIONS,
  );
});

test('every time lies in the one period that its edges say, from minutes to centuries', () => {
  const spans = [1e3, 1e5, 5e6, 5e7, 5e8, 5e9].map((max) => fc.integer({ min: -max, max }));
  fc.assert(
    fc.property(fc.oneof(...spans.map((span) => fc.array(span, { minLength: 1 }))), (times) => {
      const alike = coded(times.map(() => 'post'));
      const { edges, series } = volumeOf(coded(times), alike, everything(times));
      const inside = (from, at) => times.filter((time) => time >= from && time < edges[at + 1]);
      expect(series[0].posts).toEqual(edges.slice(0, -1).map((...at) => inside(...at).length));
      expect(series[0].posts.reduce((sum, count) => sum + count)).toBe(times.length);
    }),
    OPTIONS,
  );
});

test('the commonest are those that a whole sort puts first', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(6), { size: 'medium' }), fc.nat(7), (scores, more) => {
      const sorted = [...scores.keys()]
        .filter((at) => at > 0 && scores[at] > 0)
        .sort((a, b) => scores[b] - scores[a]);
      expect(commonest(Uint32Array.from(scores), 1 + more)).toEqual(sorted.slice(0, 1 + more));
    }),
    OPTIONS,
  );
});
