import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/ml/random.ts';
import { codesOf } from '../../support/results.ts';
import { study } from './likes-study.ts';

const random = seededRandom(3);
const each = (make) => Array.from({ length: 400 }, (_, row) => make(row));
const [a, b, noise] = [0, 1, 2].map(() => each(random));
const SOUND = {
  likes: each((row) => 5 + 20 * a[row] + 9 * b[row] + noise[row]),
  test: each((row) => Number(row % 4 === 0)),
  a,
  b,
};
const other = each(random);
const near = (distance) => each((row) => a[row] + distance * other[row]);
const withGaps = (count) => each((row) => (row <= count * 4 && row % 4 === 1 ? null : other[row]));
const warningOf = (code, data, params) =>
  study({ ...SOUND, ...data }, params).warnings.find((warning) => warning.code === code);

test.each([
  ['the defaults', {}, {}],
  ['a random start', {}, { start: 'random' }],
  ['alpha just below the limit', {}, { alpha: 0.99 * study(SOUND).problem.alphaLimit }],
  ['nothing held out', { test: each(() => 0) }, { testShare: 0 }],
  ['features that are merely correlated', { c: near(0.3) }, {}],
  ['1% of values missing', { c: withGaps(3) }, {}],
  ['names that only resemble ids and reactions', { paid: other, liked: each(random) }, {}],
])('there is no warning with %s', (_, data, params) => {
  expect(study({ ...SOUND, ...data }, params).warnings).toEqual([]);
});

test.each([
  [['diverged'], {}, { alpha: 2.1 }],
  [['stopped-early'], {}, { alpha: 0.1, maxIterations: 30 }],
  [['stopped-early'], {}, { alpha: 0.1, sigma: 0.001 }],
  [['stopped-early', 'worse-than-baseline'], {}, { alpha: 0.001, sigma: 0.001, start: 'random' }],
  [['collinear'], { c: a }, {}],
  [['collinear'], { c: near(0.1) }, {}],
  [['collinear'], { c: each(() => 7) }, {}],
  [['collinear'], { c: each(() => 7), d: each((row) => a[row] - b[row]) }, {}],
  [['id-as-feature'], { author_id: other }, {}],
  [['id-as-feature'], { threadId: other }, {}],
  [['leakage'], { retweets: other }, {}],
  [['leakage'], { view_count: other }, {}],
  [['missing-values'], { c: withGaps(4) }, {}],
])('%j is raised alone, and each fix removes it (case %#)', (codes, data, params) => {
  const { warnings } = study({ ...SOUND, ...data }, params);
  expect(codesOf({ warnings })).toEqual(codes);
  for (const { fix } of warnings) {
    expect(study({ ...SOUND, ...data }, { ...params, ...fix.params }).warnings).toEqual([]);
  }
});

test('the converging settings also converge where two features are nearly one', () => {
  // Every block of 8 rows has the same features and the same mix of likes, so nothing is explained.
  const blocks = (values) => each((row) => values[Math.floor(row / 8)]);
  const data = {
    a: blocks(a),
    c: blocks(near(0.008)),
    likes: each((row) => 5 + (Math.floor(row / 4) % 2)),
  };
  const params = { targetScale: 'raw', features: ['a', 'c'], start: 'random' };
  const { fix } = warningOf('stopped-early', data, params);
  expect(warningOf('stopped-early', data, { ...params, ...fix.params })).toBeUndefined();
});

test('settings that are already in use are not offered again', () => {
  const data = { c: near(1e-4), likes: each((row) => 5 + other[row]) };
  const { fix } = warningOf('stopped-early', data, {});
  expect(warningOf('stopped-early', data, fix.params).fix).toBeUndefined();
});

test('converging is not offered against a baseline that the optimum loses to as well', () => {
  const likes = each((row) => 5 + 20 * (SOUND.test[row] ? 1 - a[row] : a[row]));
  const converged = warningOf('worse-than-baseline', { likes }, {});
  const early = warningOf('worse-than-baseline', { likes }, { alpha: 0.01, maxIterations: 5 });
  expect(converged.message).toMatch(/held-out.*does not carry over/);
  expect(early.message).toContain('Even its optimum loses');
  expect([converged.fix, early.fix]).toEqual([undefined, undefined]);
});

test('two close costs are written with enough digits to differ', () => {
  const bit = (row, period) => Math.floor(row / period) % 2;
  const faint = {
    likes: each((row) => bit(row, 4)),
    a: each((row) => bit(row, 8) + 0.004 * bit(row, 4)),
  };
  const params = { targetScale: 'zscore', features: ['a'], alpha: 1e-6, sigma: 1 };
  const { message } = warningOf('stopped-early', faint, params);
  const [, cost, possible] = /cost is (.+), where (.+) is possible/.exec(message);
  expect(Number(cost)).toBeGreaterThan(Number(possible));
  expect(Number(cost)).toBeCloseTo(Number(possible), 4);
});

test.each(['log', 'zscore', 'raw'])(
  'a constant %s target blames a stream only at 0',
  (targetScale) => {
    const [zero, seven] = [0, 7].map((count) =>
      study({ ...SOUND, likes: each(() => count) }, { targetScale, rows: 'collected' }),
    );
    expect([codesOf(zero), codesOf(seven)]).toEqual([['constant-target'], ['constant-target']]);
    expect(zero.warnings[0].message).toContain('stream');
    expect(seven.warnings[0].message).not.toContain('stream');
    expect(zero.fit.metrics.r2).toBeNull();
  },
);

test('fewer than 30 rows on either side is few', () => {
  const holding = (count) => warningOf('few-rows', { test: each((row) => Number(row < count)) });
  expect([29, 30, 370, 371].map((count) => holding(count) !== undefined)).toEqual([
    true,
    false,
    false,
    true,
  ]);
});

test('a model without features says that it only guesses the mean', () => {
  expect(codesOf(study(SOUND, { features: [] }))).toEqual(['no-features']);
});
