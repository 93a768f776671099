import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { columnOf } from '../../../../core/contract/table.ts';
import { largestEigenpairs } from '../../../../core/ml/features/lanczos.ts';
import { seededRandom } from '../../../../core/ml/random.ts';
import { vectorsOf } from '../../../support/stages.ts';
import { expectClose, refusal, run, spark } from './reference.ts';

const sharesOf = (result: ReturnType<typeof run>) =>
  [...columnOf(result.describe().variance, 'share')] as number[];

function textbookShares(rows: number[][]): number[] {
  const centred = new Matrix(rows).center('column');
  const { realEigenvalues } = new EigenvalueDecomposition(centred.transpose().mmul(centred));
  const total = realEigenvalues.reduce((sum, value) => sum + value);
  return realEigenvalues.map((value) => value / total).sort((a, b) => b - a);
}

for (const { table, k, shares, scores } of spark.pca) {
  test(`${k} components of the ${table} equal Spark's, up to sign`, () => {
    const words = spark.documents.map((document: string) => document.split(' '));
    const input = spark.tables[table] ?? run('IDF', run('CountVectorizer', { words }).frame).frame;
    const result = run('PCA', input, { k });
    expectClose(sharesOf(result), shares, 1e-12);
    const own = vectorsOf(result.frame, 'components').slice(0, scores.length);
    const signs = own[0].map((score, at) => Math.sign(score * scores[0][at]));
    expectClose(
      own.flatMap((row) => row.map((score, at) => score * signs[at])),
      scores.flat(),
    );
  });
}

test('the variance equals the textbook answer, whatever the shape, sparsity and rank', () => {
  const size = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      size(3, 90),
      size(1, 90),
      size(1, 12),
      size(1, 10),
      fc.nat(),
      (rows, width, most, tenths, seed) => {
        const random = seededRandom(seed);
        const features = Array.from({ length: rows }, (_, row) =>
          Array.from({ length: width }, (_, at) =>
            row + at === 0 ? 9 : random() < tenths / 10 ? Math.ceil(3 * random()) : 0,
          ),
        );
        const k = Math.min(most, width);
        expectClose(
          sharesOf(run('PCA', { features }, { k })),
          textbookShares(features).slice(0, k),
        );
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test('every copy of a repeated eigenvalue is found', () => {
  const diagonal = Array.from({ length: 400 }, (_, at) => (at < 6 ? 2 : 1.9 - at / 400));
  const multiply = (vector: Float64Array) => vector.map((value, at) => value * diagonal[at]);
  const { values } = largestEigenpairs(multiply, 400, 7, seededRandom(1), () => {});
  expectClose(values, diagonal.slice(0, 7));
});

test('a huge mean, as of a timestamp, costs no accuracy', () => {
  const random = seededRandom(2);
  const small = Array.from({ length: 50 }, () => [Math.floor(9 * random()), 5 * random(), 0]);
  const features = small.map(([time, size]) => [1.7e12 + time, size, 8e17]);
  expectClose(sharesOf(run('PCA', { features })), textbookShares(small).slice(0, 2));
});

test('loadings name the features, the largest first and positive', () => {
  const size = [1, 2, 3, 4];
  const columns = { size, mirror: size.map((value) => -2 * value), flat: [7, 7, 7, 7] };
  const { frame } = run('VectorAssembler', columns, { inputCols: Object.keys(columns) });
  const { loadings } = run('PCA', frame, { k: 1 }).describe();
  expect(columnOf(loadings, 'feature')).toEqual(['mirror', 'size']);
  expectClose(columnOf(loadings, 'loading') as number[], [2 / 5 ** 0.5, -1 / 5 ** 0.5]);
  expect(run('PCA', frame, { k: 3 }).warnings[0].message).toMatch(/only 1 direction/);
});

test('what has no components is explained', () => {
  const pca = (features: number[][], k = 1) => refusal(() => run('PCA', { features }, { k }));
  expect(pca([[1], [2]], 2)).toMatch(/only 1 feature. Lower k/);
  expect(pca([[1, 2]])).toMatch(/No feature varies/);
  expect(pca([[1], [NaN]])).toMatch(/missing values.*DropMissing/);
});
