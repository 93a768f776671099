import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MatrixBuilder } from '../../../../core/ml/features/matrix.ts';
import { Best } from '../../../../core/ml/people/best.ts';
import { denseSearch, nearestByScan } from '../../../../core/ml/people/dense-search.ts';
import { normalise } from '../../../../core/ml/people/dense.ts';
import { sparseIndex } from '../../../../core/ml/people/sparse-index.ts';
import { sparseSearch } from '../../../../core/ml/people/sparse-search.ts';
import { seededRandom } from '../../../../core/ml/random.ts';
import { expectClose } from '../../../support/results.ts';

const dot = (a, b) => a.reduce((sum, value, at) => sum + value * b[at], 0);

/** On whole numbers, where a cosine's signed square is a ratio, so that ties are found exactly. */
function exactNearest(rows, row, top, least) {
  const squares = rows.map((one) => dot(one, one));
  const signed = ({ product }) => product * Math.abs(product);
  return rows
    .map((other, place) => ({ place, product: dot(rows[row], other) }))
    .filter(({ place, product }) => place !== row && product >= least)
    .filter(({ place }) => squares[place] * squares[row] > 0)
    .sort((a, b) => signed(b) * squares[a.place] - signed(a) * squares[b.place])
    .slice(0, top)
    .map(({ place, product }) => ({
      place,
      score: product / Math.sqrt(squares[row] * squares[place]),
    }));
}

function expectSame(found, wanted) {
  const [places, scores] = ['place', 'score'].map((key) => (list) => list.map((one) => one[key]));
  expect(places(found)).toEqual(places(wanted));
  expectClose(scores(found), scores(wanted));
}

function sparseOf(rows) {
  const builder = new MatrixBuilder(rows[0].length);
  // A scale that no double holds exactly makes true ties round apart.
  for (const row of rows) builder.addRow(row.map((value) => value * Math.LN2));
  return builder.finish();
}

const shapes = fc.record({
  seed: fc.nat(),
  count: fc.integer({ min: 1, max: 200 }),
  width: fc.integer({ min: 1, max: 12 }),
  top: fc.integer({ min: 1, max: 7 }),
});

test('sparse neighbours equal brute force, with common columns and ties', () => {
  let withCrowds = 0;
  const holds = ({ seed, count, width, top }) => {
    const random = seededRandom(seed);
    const entry = (_, at) => (random() < 0.9 / (1 + at) ? Math.ceil(3 * random() ** 3) : 0);
    const rows = Array.from({ length: count }, () => Array.from({ length: 3 * width }, entry));
    const index = sparseIndex(sparseOf(rows));
    if (index.crowdsWith.indices.length > 0) withCrowds++;
    const search = sparseSearch(index, top, () => true);
    rows.forEach((_, row) => expectSame(search(row), exactNearest(rows, row, top, 1)));
  };
  fc.assert(fc.property(shapes, holds), { seed: 1, numRuns: 60 });
  expect(withCrowds).toBeGreaterThan(20);
});

test('dense neighbours equal brute force, by scan and by tree', () => {
  const holds = ({ seed, count, width, top }) => {
    const random = seededRandom(seed);
    const entry = () => Math.floor(random() * 7) - 3;
    const rows = Array.from({ length: count }, () => Array.from({ length: width }, entry));
    const units = normalise({ size: width, values: Float64Array.from(rows.flat()) });
    const search = denseSearch(units, top);
    rows.forEach((_, row) => {
      const wanted = exactNearest(rows, row, top, -Infinity);
      expectSame(search(row), wanted);
      expectSame(nearestByScan(units, top, row), wanted);
    });
  };
  fc.assert(fc.property(shapes, holds), { seed: 2, numRuns: 60 });
});

test('a tie that rounding splits goes by place, with one score', () => {
  const best = new Best(2);
  [0.3, 0.1 + 0.2, 0.3, 0.1 + 0.2].forEach((score, at) => {
    if (best.wants(3 - at, score)) best.add(3 - at, score);
  });
  expect(best.found.map(({ place }) => place)).toEqual([0, 1]);
  expect(best.found[0].score).toBe(best.found[1].score);
});

test('columns that most rows have leave each search a few entries to read', () => {
  const builder = new MatrixBuilder(5003);
  for (let row = 0; row < 10_000; row++) {
    for (const column of [0, 1, 2]) builder.add(column, row % (column + 2) === 0 ? 0 : 1);
    builder.add(3 + (row >> 1), 5 + (row % 7));
    builder.endRow();
  }
  const { rowsWith, crowdsWith } = sparseIndex(builder.finish());
  for (const { offsets } of [rowsWith, crowdsWith]) {
    expect(Math.max(...offsets.subarray(1).map((end, at) => end - offsets[at]))).toBeLessThan(9);
  }
});
