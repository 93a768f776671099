import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../core/ml/random.ts';
import { generalizedLinearRegression as glm } from '../../../core/ml/stages/linear/generalized-linear-regression.ts';
import { linearRegression } from '../../../core/ml/stages/linear/linear-regression.ts';
import { linearSvc } from '../../../core/ml/stages/linear/linear-svc.ts';
import { logisticRegression } from '../../../core/ml/stages/linear/logistic-regression.ts';
import { naiveBayes } from '../../../core/ml/stages/linear/naive-bayes.ts';
import { codesOf, column, expectClose } from '../../support/results.ts';
import {
  frameOfColumns,
  numbersOf,
  quietContext,
  runStage,
  vectorsOf,
} from '../../support/stages.ts';

const CLASSIFIERS = [logisticRegression, naiveBayes, linearSvc];
const ALL = [linearRegression, glm, ...CLASSIFIERS];
const TIGHT = { maxIter: 2000, tol: 1e-12 };
const named = (stages) => stages.map((stage) => [stage.spec.name, stage]);
const coefficientsOf = (run) => column(run.describe().coefficients, 'coefficient');
const property = (check) =>
  fc.assert(fc.property(fc.nat(), check), { seed: 5, numRuns: 15, endOnFailure: true });

/** Sparse features that are not negative, and classes that follow them loosely. */
function invented(seed, classes = 2, rows = 80) {
  const random = seededRandom(seed);
  const features = Array.from({ length: rows }, () =>
    [1, 30, 0.1, 2].map((size) => (random() < 0.6 ? size * random() : 0)),
  );
  const label = features.map(([first], row) =>
    row < classes ? row : Math.floor(((first + 2 * random()) / 3) * classes),
  );
  return { features, label };
}
const fit = (stage, columns, params = {}) => runStage(stage, frameOfColumns(columns), params);

describe.each(named(ALL))('%s', (_, stage) => {
  const { features, label } = invented(1);

  test('names a feature that has missing values', () => {
    const holed = features.map((row, at) => (at === 3 ? [0, NaN, 0, 0] : row));
    expect(() => fit(stage, { features: holed, label })).toThrow(
      /feature 1 in "features" are missing/,
    );
  });

  test('leaves out rows with no label, and says so', () => {
    const run = fit(stage, { features: [...features, [9, 9, 9, 9]], label: [...label, null] });
    expect(codesOf(run)).toContain('missing-labels');
    expectClose(coefficientsOf(run), coefficientsOf(fit(stage, { features, label })));
  });

  test('refuses text labels, negative weights and other widths', () => {
    expect(() => fit(stage, { features, label: label.map(String) })).toThrow(/is a text column/);
    const weight = label.map((value) => value - 1);
    expect(() => fit(stage, { features, label, weight }, { weightCol: 'weight' })).toThrow(
      /negative/,
    );
    const narrow = frameOfColumns({ features: [[1, 2]] });
    expect(() => fit(stage, { features, label }).apply(narrow)).toThrow(/fitted on 4/);
  });

  test('a weight of 2 is the row twice', () => {
    const weight = label.map((_, row) => (row < 30 ? 2 : 1));
    const params = stage === naiveBayes ? {} : TIGHT;
    const twice = {
      features: [...features, ...features.slice(0, 30)],
      label: [...label, ...label.slice(0, 30)],
    };
    const weighted = fit(stage, { features, label, weight }, { ...params, weightCol: 'weight' });
    expectClose(coefficientsOf(weighted), coefficientsOf(fit(stage, twice, params)), 1e-4);
  });

  test('predicts finite numbers from features that never vary', () => {
    const run = fit(stage, { features: label.map(() => [3, 0]), label });
    expect(new Set(numbersOf(run.frame, 'prediction').map(Number.isFinite))).toEqual(
      new Set([true]),
    );
    if (stage !== naiveBayes) expect(codesOf(run)).toContain('constant-features');
  });

  test('can be cancelled, and its model survives being copied', () => {
    const frame = frameOfColumns({ features, label });
    const progress = () => {
      throw new Error('Stop');
    };
    expect(() => runStage(stage, frame, {}, { ...quietContext(), progress })).toThrow('Stop');
    const run = runStage(stage, frame);
    expect(stage.transform(frame, run.params, structuredClone(run.model), quietContext())).toEqual(
      run.frame,
    );
  });
});

describe.each(named(CLASSIFIERS))('the classes of %s', (_, stage) => {
  const { features, label } = invented(2);

  test.each([
    [() => 1, /the one class "1"/],
    [(value) => value - 1, /holds -1/],
    [(value) => value / 2, /holds 0.5/],
    [(value) => value * 1e9, /holds 1000000000/],
  ])('are checked: %s', (change, message) => {
    expect(() => fit(stage, { features, label: label.map(change) })).toThrow(message);
  });

  test('keep their names', () => {
    const labels = ['no', 'yes'];
    const run = fit(stage, {
      features,
      label: { kind: 'number', values: Float64Array.from(label), labels },
    });
    expect(run.frame.columns.get('prediction').labels).toEqual(labels);
  });

  test('with gaps are predicted as they were given, or refused', () => {
    const run = () => fit(stage, { features, label: label.map((value) => 4 * value) });
    if (stage === linearSvc) return expect(run).toThrow(/classes 0 and 1/);
    expect(codesOf(run())).toContain('empty-classes');
    expect(new Set(numbersOf(run().frame, 'prediction'))).toEqual(new Set([0, 4]));
  });
});

test.each([
  [logisticRegression, {}],
  [linearSvc, {}],
  [glm, { family: 'binomial' }],
  [glm, { family: 'binomial', link: 'cloglog', maxIter: 200 }],
])('separable rows are reported, and still fitted: %#', (stage, params) => {
  const label = [0, 0, 0, 1, 1, 1];
  const run = fit(stage, { features: [[1], [2], [3], [5], [6], [9]], label }, params);
  expect(codesOf(run)).toEqual(['separable']);
  expectClose(numbersOf(run.frame, 'prediction'), label, 1e-4);
});

test('least squares keeps its digits on timestamps', () => {
  const features = Array.from({ length: 50 }, (_, row) => [1.6e9 + ((row * row) % 17), row % 3]);
  const label = features.map(([time, other]) => 2 * (time - 1.6e9) - 5 * other);
  for (const solver of ['normal', 'l-bfgs']) {
    const run = fit(linearRegression, { features, label }, { solver });
    expectClose(coefficientsOf(run), [-3.2e9, 2, -5], solver === 'normal' ? 1e-12 : 1e-5);
  }
});

test('twin columns share their effect, with a warning', () => {
  const features = [1, 2, 4, 7].map((value) => [value, value]);
  const run = fit(linearRegression, { features, label: [7, 13, 25, 43] });
  expect(codesOf(run)).toEqual(['collinear']);
  expectClose(coefficientsOf(run), [1, 3, 3], 1e-6);
});

test('a constant target is predicted as it is, with a warning', () => {
  for (const solver of ['normal', 'l-bfgs']) {
    const run = fit(linearRegression, { features: [[1], [2], [4]], label: [5, 5, 5] }, { solver });
    expect([codesOf(run), coefficientsOf(run)]).toEqual([['constant-target'], [5, 0]]);
  }
});

test('a family refuses labels and links that it cannot take', () => {
  const columns = { features: [[1], [2], [3]], label: [0, 2, 1] };
  expect(() => fit(glm, columns, { family: 'gamma' })).toThrow(/holds 0.*above 0/);
  expect(() => fit(glm, columns, { family: 'binomial' })).toThrow(/holds 2/);
  expect(() => fit(glm, columns, { family: 'poisson', link: 'logit' })).toThrow(/no logit link/);
});

test('naive Bayes refuses features that its kind cannot take, and copes without smoothing', () => {
  const label = [0, 1];
  expect(() => fit(naiveBayes, { features: [[-1], [1]], label })).toThrow(/not negative/);
  expect(() =>
    fit(naiveBayes, { features: [[2], [1]], label }, { modelType: 'bernoulli' }),
  ).toThrow(/0 or 1/);
  for (const modelType of ['multinomial', 'bernoulli', 'complement', 'gaussian']) {
    const run = fit(
      naiveBayes,
      {
        features: [
          [1, 0],
          [0, 1],
        ],
        label,
      },
      { modelType, smoothing: 0 },
    );
    expectClose(vectorsOf(run.frame, 'probability').flat(), [1, 0, 0, 1]);
  }
});

test('Poisson regression on heavy tails meets its score equations', () => {
  property((seed) => {
    const { features } = invented(seed);
    const label = features.map(([first], row) =>
      row % 7 === 0 ? Math.floor(Math.exp(12 * first)) : 0,
    );
    const means = numbersOf(
      fit(glm, { features, label }, { family: 'poisson', maxIter: 100 }).frame,
      'prediction',
    );
    const total = (values) =>
      values.reduce((sum, value, row) => sum + value * (1 + features[row][0]), 0);
    expectClose(total(means), total(label), 1e-6);
  });
});

test('an elastic net of many classes meets the conditions of an optimum, with falling loss', () => {
  property((seed) => {
    const classes = 3 + (seed % 5);
    const { features, label } = invented(seed, classes);
    const params = { regParam: 0.02, elasticNetParam: 0.5, standardization: false, ...TIGHT };
    const run = fit(logisticRegression, { features, label }, params);
    const shares = vectorsOf(run.frame, 'probability');
    run.model.coefficients.forEach((value, at) => {
      const [k, j] = [Math.floor(at / 4), at % 4];
      const sum = features.reduce(
        (sum, row, i) => sum + row[j] * (shares[i][k] - Number(label[i] === k)),
        0,
      );
      const slope = sum / label.length + 0.01 * value;
      expect(Math.abs(slope + 0.01 * Math.sign(value))).toBeLessThan(
        value === 0 ? 0.01 + 1e-5 : 1e-5,
      );
    });
    expect(run.losses).toEqual([...run.losses].sort((a, b) => b - a));
  });
});

test('balanced classes are weights of 1 over their size', () => {
  const { features, label } = invented(3, 3);
  const weight = label.map((own) => 1 / label.filter((other) => other === own).length);
  const run = (params) =>
    coefficientsOf(
      fit(logisticRegression, { features, label, weight }, { regParam: 0.1, ...TIGHT, ...params }),
    );
  expectClose(run({ classWeight: 'balanced' }), run({ weightCol: 'weight' }), 1e-6);
});
