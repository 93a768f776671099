import { describe, expect, test } from 'vitest';
import { coefficientsTable, predictionsTable } from '../../../core/ml/likes/tables.ts';
import { studentQuantile } from '../../../core/ml/linear/least-squares.ts';
import reference from '../../fixtures/least-squares.json' with { type: 'json' };
import { column, expectClose } from '../../support/results.ts';
import { study } from './likes-study.ts';

const { studies, quantiles, ...columns } = reference;

describe.each(studies)('with a $params.targetScale target', (expected) => {
  const { fit, rows } = study(columns, { ...expected.params, sigma: 0 });
  const table = coefficientsTable(fit);

  test.each(Object.entries(expected.coefficients))('%s matches statsmodels', (name, values) => {
    expectClose(column(table, name), values, name === 'low' || name === 'high' ? 1e-6 : 1e-9);
  });

  test.each(Object.entries(expected.metrics))('%s matches NumPy', (name, value) => {
    expectClose(fit.metrics[name], value);
  });

  test('the descent ends on the optimum, and predicts as it does', () => {
    expectClose(column(table, 'theta'), expected.coefficients.optimum);
    expectClose(column(table, 'theta_original'), expected.coefficients.optimum_original);
    expectClose(column(predictionsTable(fit, rows), 'predicted').slice(0, 5), expected.predicted);
  });

  test('predictions are given as counts too', () => {
    const predictions = predictionsTable(fit, rows);
    const [intercept, ...slopes] = expected.coefficients.optimum_original;
    const [followers, hour, verified] = rows.features.map(({ values }) => values[0]);
    const x = [expected.params.logCounts ? Math.log1p(followers) : followers, hour, verified];
    const sum = x.reduce((total, value, at) => total + value * slopes[at], intercept);
    const count = expected.params.targetScale === 'log' ? Math.expm1(sum) : sum;
    expectClose(column(predictions, 'predicted_count')[0], count);
    expect(column(predictions, 'actual_count')).toEqual(columns.likes);
  });
});

test.each(quantiles)('Student’s t with %i degrees of freedom matches SciPy', (freedom, value) => {
  expectClose(studentQuantile(freedom), value, freedom === 3 || freedom === 5 ? 2e-3 : 1e-5);
});

test('held-out rows have no say in the scalers or the coefficients', () => {
  const distort = (values) => values.map((value, row) => (columns.test[row] ? 1e6 + row : value));
  const [plain, distorted] = [
    columns,
    {
      ...columns,
      likes: distort(columns.likes),
      followers: distort(columns.followers),
      hour: distort(columns.hour),
    },
  ].map((data) => study(data, { targetScale: 'zscore' }).fit);
  expect(coefficientsTable(distorted)).toEqual(coefficientsTable(plain));
  expect(distorted.metrics.testCost).not.toBe(plain.metrics.testCost);
});

test('a coefficient that the data does not fix has no standard error', () => {
  const data = { ...columns, twin: columns.verified, flat: columns.likes.map(() => 3) };
  const table = coefficientsTable(study(data).fit);
  const unknown = [false, false, false, true, true, true];
  expect(column(table, 'std_error').map(Number.isNaN)).toEqual(unknown);
  expect(column(table, 'std_error_original').slice(1).map(Number.isNaN)).toEqual(unknown.slice(1));
  const half = studies[0].coefficients.optimum[3] / 2;
  expectClose(column(table, 'optimum').slice(3), [half, half, 0]);
});

test('a random start lies within −2 to 2 and follows the seed', () => {
  const startOf = (seed) => [...study(columns, { start: 'random', seed }).fit.start];
  const drawn = Array.from({ length: 50 }, (_, seed) => startOf(seed)).flat();
  expect(startOf(1)).toEqual(drawn.slice(4, 8));
  expect(new Set(drawn).size).toBe(200);
  expect([Math.min(...drawn), Math.max(...drawn)].map(Math.round)).toEqual([-2, 2]);
  expect(Math.max(...drawn.map(Math.abs))).toBeLessThanOrEqual(2);
});

test('a feature named like a column of predictions keeps a column of its own', () => {
  const { fit, rows } = study({ ...columns, Actual: columns.hour });
  expect(predictionsTable(fit, rows).map(({ name }) => name)).toContain('Actual_feature');
});

test('a feature that was not prepared is named in a sentence', () => {
  expect(() => study(columns, { features: ['sentiment'] })).toThrow('no numbers for Sentiment');
});
