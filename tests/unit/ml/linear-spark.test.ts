import { describe, expect, test } from 'vitest';
import { LINEAR_STAGES } from '../../../core/ml/stages/linear.ts';
import spark from '../../fixtures/spark-linear.json' with { type: 'json' };
import { column, expectClose } from '../../support/results.ts';
import { frameOfColumns, numbersOf, runStage, vectorsOf } from '../../support/stages.ts';

const part = (from, to) =>
  frameOfColumns(
    Object.fromEntries(
      Object.entries(spark.columns).map(([name, all]) => [name, all.slice(from, to)]),
    ),
  );
const [train, held] = [part(0, spark.trainRows), part(spark.trainRows, undefined)];

function fit({ stage, params }) {
  const run = runStage(
    LINEAR_STAGES.find(({ spec }) => spec.name === stage),
    train,
    params,
  );
  return { scored: run.apply(held), table: run.describe().coefficients };
}

const named = (cases) => cases.map((one) => [`${one.stage} ${JSON.stringify(one.params)}`, one]);

describe('as Spark has it', () => {
  test.each(named(spark.cases.filter((one) => !one.optimum)))('%s', (_, expected) => {
    const { tolerance, coefficients, errors } = expected;
    const { scored, table } = fit(expected);
    if (coefficients) expectClose(column(table, 'coefficient'), coefficients, tolerance);
    expectClose(numbersOf(scored, 'prediction'), expected.prediction, tolerance);
    for (const name of ['probability', 'rawPrediction'].filter((name) => expected[name])) {
      expectClose(vectorsOf(scored, name).flat(), expected[name], tolerance);
    }
    if (!errors) return;
    const found = column(table, 'standard_error').filter((error) => !Number.isNaN(error));
    expectClose(
      found,
      errors.filter((error) => error !== null),
      1e-8,
    );
  });
});

// Spark was stopped before it converged, so it is only near the optimum.
describe('the optimum of libsvm, and the margins of Spark', () => {
  test.each(named(spark.cases.filter((one) => one.optimum)))('%s', (_, expected) => {
    const params = { ...expected.params, maxIter: 1000, tol: 1e-12 };
    const { scored, table } = fit({ ...expected, params });
    expectClose(column(table, 'coefficient'), expected.optimum, expected.tolerance);
    expectClose(vectorsOf(scored, 'rawPrediction').flat(), expected.rawPrediction, 0.1);
    const [intercept, ...weights] = expected.optimum;
    const marginOf = (row) => row.reduce((sum, value, j) => sum + value * weights[j], intercept);
    const classes = vectorsOf(held, 'x').map((row) => Number(marginOf(row) > 0));
    expect(numbersOf(scored, 'prediction')).toEqual(classes);
  });
});
