import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matrixOfRows } from '../../../core/ml/features/matrix.ts';
import { stageNamed } from '../../../core/ml/pipeline/registry.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { normal } from '../../../core/sample/draws.ts';
import { codesOf, column, expectClose } from '../../support/results.ts';
import { frameOfColumns, numbersOf, runStage, vectorsOf } from '../../support/stages.ts';

const fit = (name, features, params = {}, more = {}) =>
  runStage(stageNamed(name), frameOfColumns({ features, ...more }), params);
const sum = (values) => values.reduce((total, value) => total + value, 0);
/** Clusters numbered as they first appear. */
const groupsOf = ({ frame }) => {
  const found = numbersOf(frame, 'prediction');
  return found.map((cluster) => [...new Set(found)].indexOf(cluster));
};
const SEEDED = { seed: 1, numRuns: 40 };
const points = fc.array(fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 2, maxLength: 2 }), {
  minLength: 1,
  maxLength: 25,
});

describe('KMeans', () => {
  test('ends with the cost of its clusters, which never rose, on dense or sparse rows', () => {
    const check = (rows, k, initMode, width) => {
      const features = { kind: 'vector', ...matrixOfRows(rows, width) };
      const run = fit('KMeans', features, { k, initMode, tol: 0, maxIter: 100 });
      const groups = groupsOf(run);
      const errors = rows.flatMap((row, at) => {
        const mates = rows.filter((_, other) => groups[other] === groups[at]);
        return row.map(
          (value, axis) => (value - sum(mates.map((mate) => mate[axis])) / mates.length) ** 2,
        );
      });
      expectClose(run.model.cost, sum(errors));
      expect(run.losses.every((loss, at) => at === 0 || loss <= run.losses[at - 1] + 1e-9)).toBe(
        true,
      );
      const distinct = new Set(rows.map(String)).size;
      expect(run.model.centres.k).toBe(Math.min(k, distinct));
      expect(codesOf(run)).toEqual(distinct < k ? ['fewer-clusters'] : []);
    };
    const modes = fc.constantFrom('k-means||', 'random');
    fc.assert(
      fc.property(points, fc.integer({ min: 2, max: 8 }), modes, fc.constantFrom(2, 300), check),
      SEEDED,
    );
  });

  test('tells near points apart far from the origin', () => {
    const rows = [0, 1, 10, 11].map((value) => [1.7e12 + value]);
    expect(groupsOf(fit('KMeans', rows))).toEqual([0, 0, 1, 1]);
  });

  test('weighs rows', () => {
    const run = fit('KMeans', [[0], [4], [100], [900]], { weightCol: 'w' }, { w: [3, 1, 1, 0] });
    expect(column(run.describe().centres, 'value').sort()).toEqual([1, 100]);
  });

  test('by cosine groups directions, and says what becomes of zeros', () => {
    const cosine = { distanceMeasure: 'cosine' };
    const run = fit(
      'KMeans',
      [
        [1, 0],
        [90, 1],
        [0, 1],
        [1, 90],
        [0, 0],
      ],
      cosine,
    );
    expect(groupsOf(run).slice(0, 4)).toEqual([0, 0, 1, 1]);
    expect(codesOf(run)).toEqual(['zero-vectors']);
    expect(() => fit('KMeans', [[0], [0]], cosine)).toThrow('no direction');
  });
});

describe('GaussianMixture', () => {
  test('recovers two slanted clouds, whatever their units', () => {
    const random = seededRandom(3);
    const rows = Array.from({ length: 400 }, (_, row) => {
      const along = 2 * normal(random);
      return [1e9 + 1e4 * along, along + 0.2 * normal(random) + (row % 4 === 0 ? 0 : 6)];
    });
    const run = fit('GaussianMixture', rows);
    expect(groupsOf(run)).toEqual(rows.map((_, row) => Number(row % 4 !== 0)));
    expectClose(run.model.gaussians.map(({ weight }) => weight).sort(), [0.25, 0.75], 1e-6);
    expect(run.warnings).toEqual([]);
  });

  test('warns of constant and collinear columns, and its shares still sum to 1', () => {
    const check = (rows, k) => {
      const run = fit(
        'GaussianMixture',
        rows.map(([x, y]) => [x, y, 7, x + y]),
        { k },
      );
      expectClose(
        vectorsOf(run.frame, 'probability').map(sum),
        rows.map(() => 1),
      );
      expect(codesOf(run)).toContain('flat-clusters');
      const far = run.apply(frameOfColumns({ features: [[1e90, -1e90, 0, 0]] }));
      expectClose(sum(vectorsOf(far, 'probability')[0]), 1);
    };
    fc.assert(fc.property(points, fc.integer({ min: 2, max: 5 }), check), SEEDED);
  });

  test('refuses wide vectors, and points to PCA', () => {
    expect(() => fit('GaussianMixture', [Array(501).fill(1)])).toThrow(
      expect.objectContaining({ hint: expect.stringContaining('PCA') }),
    );
  });
});

test.each(['KMeans', 'GaussianMixture', 'LDA'])('%s refuses missing values', (name) => {
  expect(() => fit(name, [[1], [NaN]])).toThrow('missing');
});
