import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matrixOfRows } from '../../../core/ml/features/matrix.ts';
import { stageNamed } from '../../../core/ml/pipeline/registry.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { featuresPerNode } from '../../../core/ml/trees/draws.ts';
import { codesOf, column, expectClose } from '../../support/results.ts';
import { frameOfColumns, numbersOf, runStage } from '../../support/stages.ts';

const fit = (name, columns, params = {}) =>
  runStage(stageNamed(name), frameOfColumns(columns), params);
const predictions = (...call) => numbersOf(fit(...call).frame, 'prediction');
const sum = (values) => values.reduce((total, value) => total + value, 0);
const squares = (values) => sum(values.map((value) => (value - sum(values) / values.length) ** 2));
const vector = (rows, more) => ({ kind: 'vector', ...matrixOfRows(rows), ...more });
const SEEDED = { seed: 1, numRuns: 60 };

const examples = fc.array(
  fc.tuple(fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 3, maxLength: 3 }), fc.nat(20)),
  { minLength: 2, maxLength: 30 },
);
const columnsOf = (rows) => ({ features: rows.map(([x]) => x), label: rows.map(([, y]) => y) });

describe('a tree', () => {
  test('of depth 1 is as good as the best of all cuts, tried one by one', () => {
    const check = (rows) => {
      const { features, label } = columnsOf(rows);
      const errors = [0, 1, 2].flatMap((feature) =>
        features.map((cut) =>
          sum(
            [true, false].map((side) =>
              squares(label.filter((_, row) => features[row][feature] <= cut[feature] === side)),
            ),
          ),
        ),
      );
      const found = predictions('DecisionTreeRegressor', { features, label }, { maxDepth: 1 });
      expectClose(sum(found.map((value, row) => (value - label[row]) ** 2)), Math.min(...errors));
    };
    fc.assert(fc.property(examples, check), SEEDED);
  });

  test('predicts the same when its features sit in a very wide sparse vector', () => {
    const check = (rows) => {
      const { features, label } = columnsOf([...rows, [[1, 1, 1], 0], [[2, 2, 2], 1]]);
      const narrow = vector(features);
      const wide = { ...narrow, width: 70_000, indices: narrow.indices.map((at) => 30_000 * at) };
      for (const stage of ['DecisionTreeRegressor', 'DecisionTreeClassifier']) {
        expect(predictions(stage, { features: wide, label })).toEqual(
          predictions(stage, { features, label }),
        );
      }
    };
    fc.assert(fc.property(examples, check), { ...SEEDED, numRuns: 10 });
  });

  test('parts categories by a subset, which no threshold could', () => {
    const features = [0, 1, 2, 3, 0, 1, 2, 3].map((value) => [value]);
    const label = features.map(([value]) => 10 * (value % 2));
    const categories = { 0: ['en', 'fr', 'ja', 'es'] };
    const columns = { features: vector(features, { categories, names: ['lang'] }), label };
    expect(predictions('DecisionTreeRegressor', columns, { maxDepth: 1 })).toEqual(label);
    expect(() => fit('GBTRegressor', columns, { maxBins: 3 })).toThrow(
      expect.objectContaining({
        message: expect.stringContaining('"lang" has 4 categories'),
        hint: expect.stringContaining('maxBins to 4'),
      }),
    );
  });

  test('finds small differences between large labels', () => {
    const features = [1, 2, 3, 4, 5, 6].map((value) => [value]);
    const label = [0, 0, 1, 1, 5, 5].map((value) => 1.7e12 + value);
    expectClose(
      predictions('DecisionTreeRegressor', { features, label }).map((value) => value - 1.7e12),
      [0, 0, 1, 1, 5, 5],
      1e-3,
    );
  });

  test('cuts between neighbouring doubles', () => {
    const features = [[1 + Number.EPSILON], [1 + 2 * Number.EPSILON]];
    expect(predictions('DecisionTreeClassifier', { features, label: [0, 1] })).toEqual([0, 1]);
  });

  test('can split on a feature that three of 30,000 rows have', () => {
    const random = seededRandom(1);
    const label = Array.from({ length: 30_000 }, (_, row) => Number(row % 10_000 === 7));
    const features = label.map((rare) => [random(), rare]);
    expect(predictions('DecisionTreeClassifier', { features, label })).toEqual(label);
  });
});

test('importance lists the feature that decides the label first', () => {
  const random = seededRandom(2);
  const rows = Array.from({ length: 300 }, () => [random(), random(), 5]);
  const features = vector(rows, { names: ['noise', 'cause', 'constant'] });
  const label = rows.map(([, cause]) => Number(cause > 0.5));
  const { importance } = fit('RandomForestClassifier', { features, label }).describe();
  expect(column(importance, 'feature')).toEqual(['cause', 'noise', 'constant']);
  expectClose(sum(column(importance, 'importance')), 1);
});

test('each of the features is as likely to be offered to a node', () => {
  const label = [0, 0, 1, 1];
  const features = label.map((value) => Array(4).fill(value));
  const params = { numTrees: 800, featureSubsetStrategy: '1', bootstrap: false };
  const { model } = fit('RandomForestRegressor', { features, label }, params);
  expectClose(model.importance, [0.25, 0.25, 0.25, 0.25], 0.05);
});

test('featureSubsetStrategy rounds up, and refuses what it does not know', () => {
  const counts = ['all', 'sqrt', 'log2', 'onethird', '7', '0.25', '1', '1.0', '99'];
  expect(counts.map((name) => featuresPerNode(name, 50))).toEqual([50, 8, 6, 17, 7, 13, 1, 50, 50]);
  for (const name of ['most', '0', '1.5', ''])
    expect(() => featuresPerNode(name, 50)).toThrow('cannot be');
});

describe.each(['DecisionTree', 'RandomForest', 'GBT'])('%s with unsuitable rows', (kind) => {
  const [regressor, classifier] = [`${kind}Regressor`, `${kind}Classifier`];
  const features = [[1], [2], [3], [4]];

  test('one class and missing features are refused', () => {
    expect(() => fit(classifier, { features, label: [1, 1, 1, 1] })).toThrow('one class');
    expect(() => fit(regressor, { features: [[1], [NaN]], label: [1, 2] })).toThrow('missing');
  });

  test('rows with no label are left out, with a warning', () => {
    const run = fit(regressor, { features, label: [0.1, null, 0.1, 0.1] });
    expect(codesOf(run)).toEqual(['missing-labels', 'constant-target']);
    expectClose(numbersOf(run.frame, 'prediction'), [0.1, 0.1, 0.1, 0.1]);
  });

  test('a model that cannot split says why', () => {
    const label = [0, 1, 0, 1];
    expect(codesOf(fit(classifier, { features: label.map(() => [7]), label }))).toEqual([
      'constant-features',
    ]);
    expect(codesOf(fit(regressor, { features, label }, { minInstancesPerNode: 9 }))).toEqual([
      'no-split',
    ]);
  });
});

test('boosting refuses a third class, and names a model that takes it', () => {
  expect(() => fit('GBTClassifier', { features: [[1], [2], [3]], label: [0, 1, 2] })).toThrow(
    expect.objectContaining({ hint: expect.stringContaining('RandomForestClassifier') }),
  );
});
