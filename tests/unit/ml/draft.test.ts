import { expect, test } from 'vitest';
import { summariseRows } from '../../../core/ml/likes/data.ts';
import { draftFeatures, scoreDraft, typicalValue } from '../../../core/ml/likes/draft.ts';
import { fitLikes } from '../../../core/ml/likes/fit.ts';
import { poseProblem } from '../../../core/ml/likes/problem.ts';

test('a draft is measured as it would be once posted, with its link shortened', () => {
  const features = draftFeatures('Hi @wren #Dawn #dawn https://example.org/a/very/long/address');
  const values = Object.fromEntries([...features].map(([name, value]) => [name, value()]));
  expect(values).toMatchObject({ length: 21 + 23, words: 5, hashtags: 1, mentions: 1, links: 1 });
});

test('a draft’s score follows the fitted line, within the spread of the errors', () => {
  // likes = 10 + 2·x, give or take exactly 1.
  const x = Float64Array.from({ length: 42 }, (_, row) => Math.floor(row / 2));
  const rows = {
    ids: Array.from(x, (_, row) => String(row)),
    heldOut: new Uint8Array(42),
    target: x.map((value, row) => 10 + 2 * value + (row % 2 ? 1 : -1)),
    features: [{ name: 'x', kind: 'number', values: x }],
  };
  const data = summariseRows(rows, { targetScale: 'raw', logCounts: false, testShare: 0, seed: 1 });
  const problem = poseProblem(data, ['x']);
  const fit = fitLikes(problem, { alpha: null, sigma: null, maxIterations: 100, start: 'zeros' });
  const { count, low, high } = scoreDraft(fit, () => 100);
  expect([low, count, high].map((value) => Number(value.toFixed(4)))).toEqual([209, 210, 211]);
  expect(typicalValue(problem, 0)).toBe(10);
});
