import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeModel, encodeModel } from '../../../core/analyses/score/model-file.ts';
import { writeModel } from '../../../core/store/models.ts';
import { birds, records, SORTING, WEIGHING, withTables } from '../../support/pipelines.ts';
import { analyse, codesOf, column, expectClose } from '../../support/results.ts';

async function fitted(
  stages,
  analysis = 'pipeline',
  tables = { birds: birds(100) },
  params = { stages },
) {
  const result = analyse(await withTables(tables), analysis, params);
  return { result, file: encodeModel(result.model, result.metrics) };
}

async function scored(file, rows) {
  const db = await withTables({ others: rows });
  writeModel(db, 'mine', file);
  return analyse(db, 'score');
}

test('another workspace is scored without labels, whatever the case and order of its columns', async () => {
  const { result, file } = await fitted([
    { stage: 'DropMissing', inputCols: ['kind'] },
    ...SORTING,
  ]);
  expect(file.summary.inputs.map(({ name }) => name)).toEqual(['span', 'depth']);
  const again = await scored(
    file,
    birds(100).map(({ span, depth }) => ({ DEPTH: depth, Span: span })),
  );
  for (const name of ['predicted', 'confidence']) {
    expect(column(again.tables.predictions, name)).toEqual(column(result.tables.predictions, name));
  }
  expect(again.metrics).toEqual({ rows: 100 });
});

test('rows that have the answer also test the model', async () => {
  const logged = { stage: 'SQLExpression', expression: 'weight * 10', outputCol: 'grams' };
  const { result, file } = await fitted([
    logged,
    WEIGHING[0],
    { ...WEIGHING[1], labelCol: 'grams' },
  ]);
  const [intercept, a, b] = column(result.tables.coefficients, 'coefficient');
  const rows = birds(30, 2).map((row, at) => (at === 0 ? { ...row, weight: null } : row));
  const squares = rows
    .slice(1)
    .map(({ span, depth, weight }) => (intercept + a * span + b * depth - 10 * weight) ** 2);
  const { metrics } = await scored(file, rows);
  expect(metrics).toMatchObject({ rows: 30, testRows: 29 });
  expectClose(metrics.rmse, Math.sqrt(squares.reduce((sum, one) => sum + one) / 29));
  expect(
    (
      await scored(file, [
        { span: 1, depth: 2 },
        { span: 2, depth: 2 },
      ])
    ).metrics,
  ).toEqual({ rows: 2 });
});

test('a missing column, and labels of another kind, are each said', async () => {
  const { file } = await fitted(SORTING);
  await expect(scored(file, [{ span: 1, beak: 2 }])).rejects.toThrow('lacks the column "depth"');
  const renamed = birds(5).map((row) => ({ ...row, kind: 'bird' }));
  expect(codesOf(await scored(file, renamed))).toEqual(['unseen-labels']);
});

test('models of sentiment and topics score as they did when fitted', async () => {
  const WORDS = [
    ['lovely', 'garden', 'roses', 'tulips'],
    ['awful', 'trains', 'delays', 'tickets'],
  ];
  const notes = Array.from({ length: 80 }, (_, at) => ({
    text: `${WORDS[at % 2].filter((_, word) => word !== at % 5).join(' ')} ${'again '.repeat(at % 11)}`,
    label: at % 2 ? 'bad' : 'good',
  }));
  const mood = await fitted(null, 'sentiment', { notes }, { label: 'label' });
  expect((await scored(mood.file, notes)).metrics).toMatchObject({
    accuracy: 1,
    baselineAccuracy: 0.5,
  });
  const topics = await fitted(null, 'topics', { notes }, { k: 2 });
  const output = records((await scored(topics.file, notes)).tables.output);
  expect(output.map(({ predicted }) => predicted)).toEqual(
    column(topics.result.tables.post_topics, 'topic'),
  );
});

test('a model file that is cut or altered is refused, or else means the same', async () => {
  const { result, file } = await fitted(SORTING);
  const { text } = file;
  expect(decodeModel(text, 'm').model).toEqual(result.model);
  const property = fc.property(
    fc.nat(text.length - 3),
    fc.constantFrom('', '7', 'x', null),
    (at, put) => {
      let model;
      try {
        ({ model } = decodeModel(
          text.slice(0, at) + (put === null ? '' : put + text.slice(at + 1)),
          'm',
        ));
      } catch (error) {
        expect(error.code).toBe('input');
        return;
      }
      expect({ ...model, analysis: 'pipeline' }).toEqual(result.model);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(() => decodeModel(text.replace('"version": 1', '"version": 2'), 'm')).toThrow('newer');
});
