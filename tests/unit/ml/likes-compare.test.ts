import { expect, test } from 'vitest';
import { compareLikes } from '../../../core/ml/likes/compare.ts';
import { summariseRows } from '../../../core/ml/likes/data.ts';
import { poseProblem } from '../../../core/ml/likes/problem.ts';
import { seededRandom } from '../../../core/ml/random.ts';

/** y = 3a + slope·b and a little noise, with a spread over `reach`. `c` is `fixed`, or varies. */
function side(targetScale, { reach, slope, fixed = null }) {
  const random = seededRandom(reach);
  const column = (make) => Float64Array.from({ length: 2000 }, make);
  const [a, b] = [column(() => reach * random()), column(random)];
  const features = Object.entries({ a, b, c: column(() => fixed ?? random()) });
  const rows = {
    ids: Array.from(a, String),
    heldOut: new Uint8Array(a.length),
    target: a.map((value, row) => 3 * value + slope * b[row] + 0.1 * random()),
    features: features.map(([name, values]) => ({ name, kind: 'number', values })),
  };
  return summariseRows(rows, { targetScale, logCounts: false, seed: 1 });
}

test.each(['raw', 'zscore'])(
  'equal slopes agree whatever the spreads, on the %s scale',
  (scale) => {
    const selected = poseProblem(side(scale, { reach: 1, slope: 1 }), ['a', 'b', 'c']);
    const found = compareLikes(selected, side(scale, { reach: 10, slope: 2, fixed: 1 }));
    const [a, b] = found.features;
    expect(a.others.value / a.selected.value).toBeCloseTo(1, 2);
    expect(b.others.value / b.selected.value).toBeCloseTo(2, 1);
    expect([a.differs, b.differs, found.leftOut]).toEqual([false, true, ['c']]);
    // The means of 3a + b + noise, and of 3a + 2b + noise.
    expect(found.selected.typical).toBeCloseTo(2.05, 1);
    expect(found.others.typical / 16.05).toBeCloseTo(1, 1);
  },
);

test('a feature that the others lack is left out', () => {
  const selected = poseProblem(side('raw', { reach: 1, slope: 1 }), ['a', 'c']);
  const found = compareLikes(selected, side('raw', { reach: 2, slope: 1, fixed: NaN }));
  expect([found.features.map(({ name }) => name), found.leftOut]).toEqual([['a'], ['c']]);
});
