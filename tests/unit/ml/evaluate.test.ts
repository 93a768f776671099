import fc from 'fast-check';
import { expect, test } from 'vitest';
import { classificationScores } from '../../../core/ml/evaluate/classification.ts';
import { areaUnderPr, areaUnderRoc, rocCurve } from '../../../core/ml/evaluate/curves.ts';
import { regressionScores } from '../../../core/ml/evaluate/regression.ts';
import { clusterCost, silhouette } from '../../../core/ml/evaluate/silhouette.ts';
import { rocTable } from '../../../core/ml/evaluate/tables.ts';
import { matrixOfRows } from '../../../core/ml/features/matrix.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import reference from '../../fixtures/spark-evaluate.json' with { type: 'json' };
import { records } from '../../support/pipelines.ts';
import { expectClose } from '../../support/results.ts';

const floats = (values) => Float64Array.from(values);

test('regression scores equal Spark’s', () => {
  const { actual, predicted, ...expected } = reference.regression;
  const scores = regressionScores(floats(actual), floats(predicted));
  for (const [name, value] of Object.entries(expected)) expectClose(scores[name], value);
});

test('classification scores equal Spark’s and scikit-learn’s', () => {
  const expected = reference.classes;
  const scores = classificationScores(expected.actual, expected.predicted, 6);
  for (const name of ['accuracy', 'f1', 'macroRecall', 'macroF1', 'confusion']) {
    expectClose(scores[name], expected[name]);
  }
  expectClose(
    [scores.precision, scores.recall],
    [expected.weightedPrecision, expected.weightedRecall],
  );
  for (const [name, values] of Object.entries(expected.perClass)) {
    expectClose(
      scores.perClass.map((one) => one[name]),
      values,
    );
  }
});

test('with tied scores, the areas equal Spark’s and the curve scikit-learn’s', () => {
  const { actual, scores, ...expected } = reference.binary;
  const curve = rocCurve(actual, floats(scores), 1);
  expectClose(
    [areaUnderRoc(curve), areaUnderPr(curve)],
    [expected.areaUnderROC, expected.areaUnderPR],
  );
  const table = rocTable(actual, matrixOfRows(scores.map((score) => [-score, score])), [
    'no',
    'yes',
  ]);
  const points = records(table).filter(({ label }) => label === 'yes');
  expectClose(
    points.map((point) => point.threshold),
    expected.thresholds,
  );
  expectClose(
    points.map((point) => point.false_positive_rate),
    expected.fpr,
  );
  expectClose(
    points.map((point) => point.true_positive_rate),
    expected.tpr,
  );
});

test('the silhouette equals Spark’s, and that from all pairs', () => {
  const { points, clusters, ...expected } = reference.clusters;
  const found = silhouette(matrixOfRows(points), clusters);
  expectClose([found, found], [expected.silhouette, expected.pairwise]);
  expect(clusterCost(matrixOfRows([[0], [2], [7], [13]]), [0, 0, 1, 1])).toBe(20);
});

test('the area under ROC is the chance that a positive outscores a negative', () => {
  const rows = fc.array(fc.tuple(fc.nat(1), fc.integer({ min: -3, max: 3 })), { maxLength: 25 });
  const property = fc.property(rows, (pairs) => {
    const scoresOf = (label) => pairs.filter((pair) => pair[0] === label).map((pair) => pair[1]);
    const wins = scoresOf(1).flatMap((a) => scoresOf(0).map((b) => (Math.sign(a - b) + 1) / 2));
    const area = areaUnderRoc(
      rocCurve(
        pairs.map(([label]) => label),
        floats(pairs.map(([, score]) => score)),
        1,
      ),
    );
    if (wins.length === 0) expect(area).toBeNull();
    else expectClose(area, wins.reduce((sum, win) => sum + win) / wins.length);
  });
  fc.assert(property, { seed: 1 });
});

test('a long curve is thinned to 400 points, and still ends in the corner', () => {
  const random = seededRandom(1);
  const actual = Array.from({ length: 5000 }, () => Number(random() < 0.1));
  const scores = matrixOfRows(actual.map((label) => [0, label / 2 + random()]));
  const points = records(rocTable(actual, scores, ['a', 'b'])).filter(({ label }) => label === 'b');
  expect(points.length).toBeLessThanOrEqual(400);
  expect(points.length).toBeGreaterThan(300);
  expect(points.at(-1)).toMatchObject({ false_positive_rate: 1, true_positive_rate: 1 });
});

test('what the rows leave undefined is null', () => {
  expect(regressionScores(floats([0.1, 0.1, 0.1]), floats([1, 2, 3])).r2).toBeNull();
  expect(Object.values(regressionScores(floats([]), floats([])))).toEqual([null, null, null, null]);
  expect(classificationScores([], [], 2)).toMatchObject({ accuracy: null, macroF1: null });
  expect(silhouette(matrixOfRows([[1], [2]]), [1, 1])).toBeNull();
});
