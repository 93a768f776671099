import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnStatistics, matrixOfRows } from '../../../../core/ml/features/matrix.ts';
import { columnOf } from '../../../../core/ml/pipeline/columns.ts';
import type { FrameColumn } from '../../../../core/ml/pipeline/frame.ts';
import { frameOfColumns, numbersOf, quietContext, vectorsOf } from '../../../support/stages.ts';
import { expectClose, refusal, run } from './reference.ts';

test('column statistics count the zeros that are not stored', () => {
  const row = fc.array(fc.constantFrom(0, 0, 0.1, -3, 250), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 2, maxLength: 300, size: 'max' }), (rows) => {
      const { mean, deviation, least, most } = columnStatistics(matrixOfRows(rows));
      for (const at of [0, 1, 2]) {
        const values = rows.map((each) => each[at]);
        const centre = values.reduce((sum, value) => sum + value) / rows.length;
        const squares = values.reduce((sum, value) => sum + (value - centre) ** 2, 0);
        expectClose(
          [mean[at], deviation[at], least[at], most[at]],
          [
            centre,
            Math.sqrt(squares / (rows.length - 1)),
            Math.min(...values),
            Math.max(...values),
          ],
        );
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('an unseen or missing label stops, is skipped with a warning, or is kept', () => {
  const fit = (handleInvalid: string) =>
    run('StringIndexer', { category: ['a', 'b', 'b'] }, { handleInvalid });
  const later = frameOfColumns({ category: ['new', 'a', null] });
  expect(refusal(() => fit('error').apply(later))).toMatch(/"new", in 1 row. Set handleInvalid/);
  expect(refusal(() => run('StringIndexer', later))).toMatch(/missing in 1 row/);
  const skipping = fit('skip');
  expect([...skipping.apply(later).rows]).toEqual([1]);
  expect(skipping.warnings[0].message).toMatch(/Left out 2 rows/);
  expect(columnOf(fit('keep').apply(later), 'label', 'number').labels).toEqual([
    'b',
    'a',
    '__unknown',
  ]);
});

test('numbers are indexed as text', () => {
  const { frame } = run('StringIndexer', { category: [2, 10, 4, 4] });
  expect(columnOf(frame, 'label', 'number').labels).toEqual(['4', '10', '2']);
});

test('assembled features keep their names and categories', () => {
  let { frame } = run('StringIndexer', {
    category: ['x', 'y', 'z'],
    pair: [
      [1, 2],
      [0, 0],
      [3, 0],
    ],
  });
  frame = run('OneHotEncoder', frame, { inputCol: 'label' }).frame;
  frame = run('VectorAssembler', frame, { inputCols: ['pair', 'label', 'encoded'] }).frame;
  const { names, categories } = columnOf(frame, 'features', 'vector');
  expect(names).toEqual(['pair_0', 'pair_1', 'label', 'label=x', 'label=y']);
  expect(categories).toEqual({ 2: ['x', 'y', 'z'] });
  expect(vectorsOf(frame, 'features')[1]).toEqual([0, 0, 1, 0, 1]);
});

test('OneHotEncoder refuses what is no category', () => {
  expect(refusal(() => run('OneHotEncoder', { index: [0, 1.5] }))).toMatch(/1.5.*StringIndexer/);
  expect(refusal(() => run('OneHotEncoder', { index: [8e17] }))).toMatch(/StringIndexer/);
  const { apply } = run('OneHotEncoder', { index: [0, 1] });
  expect(refusal(() => apply(frameOfColumns({ index: [2] })))).toMatch(/0 to 1. Set handleInvalid/);
});

test('a missing number stops the assembler, or passes through the scalers if kept', () => {
  const columns = { size: [1, null, 3, Infinity, 5], words: ['a', 'b', 'c', 'd', 'e'] };
  const assemble = (inputCols: string[], handleInvalid = 'error') =>
    run('VectorAssembler', columns, { inputCols, handleInvalid }).frame;
  expect(refusal(() => assemble(['size']))).toMatch(/"size" is missing or infinite in 2 rows/);
  expect(refusal(() => assemble(['words']))).toMatch(/"words" is a text column/);
  expect(refusal(() => assemble([]))).toMatch(/No input columns/);
  const scaled = (stage: string) =>
    vectorsOf(run(stage, assemble(['size'], 'keep')).frame, 'scaled').flat();
  expect(scaled('MinMaxScaler')).toEqual([0, NaN, 0.5, NaN, 1]);
  expect(scaled('StandardScaler')).toEqual([0.5, NaN, 1.5, NaN, 2.5]);
});

test('a constant feature is named, even where its sum would round', () => {
  const columns = { flat: [0.1, 0.1, 0.1], size: [1, 2, 3] };
  const { frame } = run('VectorAssembler', columns, { inputCols: ['flat', 'size'] });
  const scaled = run('StandardScaler', frame);
  expect(vectorsOf(scaled.frame, 'scaled')[0]).toEqual([0, 1]);
  expect(scaled.warnings[0].message).toMatch(/nothing varies in flat/);
  expect(refusal(() => scaled.apply(frameOfColumns({ features: [[1]] })))).toMatch(/fitted on 2/);
});

test('scaling leaves sparse rows sparse', () => {
  const features = [
    [0, 2, 0],
    [4, 0, 0],
    [0, 0, 1],
  ];
  for (const stage of ['StandardScaler', 'MinMaxScaler']) {
    expect(columnOf(run(stage, { features }).frame, 'scaled', 'vector').values).toHaveLength(3);
  }
});

test('texts are joined and counted, with missing ones passed over', () => {
  const columns = { text: ['<p>a b</p> <P>c', null], year: [2020, null], words: [['a'], []] };
  const joined = run('JoinText', columns, { inputCols: ['year', 'text'], separator: '|' }).frame;
  expect(columnOf(joined, 'joined', 'text').values).toEqual(['2020|<p>a b</p> <P>c', '']);
  const matches = run('CountMatches', columns, { pattern: '(?i)<p>' }).frame;
  expect(numbersOf(matches, 'matches')).toEqual([2, 0]);
  expect(numbersOf(run('CountTokens', columns).frame, 'count')).toEqual([1, 0]);
  expect(numbersOf(run('CountTokens', columns, { inputCol: 'text' }).frame, 'count')).toEqual([
    3, 0,
  ]);
});

test('DropMissing keeps complete rows, and says when there are none', () => {
  const columns = { text: ['a', null, ' ', 'd'], size: [1, 2, 3, null], none: Array(4).fill(null) };
  const kept = (inputCols: string[], dropEmpty = false) => [
    ...run('DropMissing', columns, { inputCols, dropEmpty }).frame.rows,
  ];
  expect(kept(['text', 'size'])).toEqual([0, 2]);
  expect(kept(['text'], true)).toEqual([0, 3]);
  expect(refusal(() => kept(['none']))).toMatch(/No row has a value for "none"/);
});

test("an expression's result takes the kind that was asked for", () => {
  const evaluated = (result: FrameColumn, outputKind: string) => {
    const context = { ...quietContext(), evaluate: () => result };
    return run('SQLExpression', { text: ['a', 'b'] }, { outputKind }, context).frame;
  };
  const numbers: FrameColumn = { kind: 'number', values: Float64Array.of(7, NaN) };
  expect(columnOf(evaluated(numbers, 'text'), 'value', 'text').values).toEqual(['7', null]);
  expect(numbersOf(evaluated({ kind: 'text', values: ['1e2', null] }, 'number'), 'value')).toEqual([
    100,
    NaN,
  ]);
  expect(refusal(() => evaluated({ kind: 'text', values: ['en', null] }, 'number'))).toMatch(
    /"en".*outputKind/,
  );
});
