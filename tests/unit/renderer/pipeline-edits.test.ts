import fc from 'fast-check';
import { expect, test } from 'vitest';
import { accepts } from '../../../core/contract/parameters.ts';
import { checkPipeline } from '../../../core/ml/pipeline/check.ts';
import { stageNamed, STAGES } from '../../../core/ml/pipeline/registry.ts';
import { firstValues, readNumbers } from '../../../renderer/pipelines/axis-values.ts';
import {
  insertStage,
  moveStage,
  removeStage,
  setParam,
  wiredStage,
} from '../../../renderer/pipelines/edits.ts';

const SOURCE = [
  { name: 'id', kind: 'text' },
  { name: 'retweets', kind: 'number' },
  { name: 'text', kind: 'text' },
  { name: 'likes', kind: 'number' },
];

function wired(...names) {
  const stages = [];
  for (const name of names) {
    const { columnsBefore } = checkPipeline(SOURCE, [...stages, { stage: name }]).at(-1);
    stages.push(wiredStage(stageNamed(name).spec, columnsBefore, SOURCE));
  }
  return stages;
}

test('each new stage reads what the one before it made, under a free name', () => {
  const stages = wired('Tokenizer', 'NGram', 'NGram', 'HashingTF', 'IDF', 'LinearRegression');
  expect(checkPipeline(SOURCE, stages).flatMap(({ problems }) => problems)).toEqual([]);
  const outputs = stages.slice(0, -1).map(({ outputCol }) => outputCol);
  expect(new Set(outputs).size).toBe(5);
  expect(stages.map(({ inputCol, featuresCol }) => inputCol ?? featuresCol)).toEqual([
    'text',
    ...outputs,
  ]);
  expect(stages.at(-1).labelCol).toBe('likes');
});

test('later stages follow a renamed column, until another stage takes its old name', () => {
  const reading = (inputCol, outputCol) => ({ stage: 'NGram', inputCol, outputCol });
  const stages = [reading('a', 'b'), reading('b', 'c'), reading('b', 'b'), reading('b', 'd')];
  const renamed = setParam({ stages, grid: [] }, 0, 'outputCol', 'z').stages;
  expect(renamed.map(({ inputCol }) => inputCol)).toEqual(['a', 'z', 'z', 'b']);
});

test('an axis stays with its stage through any moves, insertions and removals', () => {
  const edit = fc.tuple(fc.constantFrom('move', 'insert', 'remove'), fc.nat(), fc.nat());
  const property = fc.property(fc.array(edit), (edits) => {
    const stages = ['a', 'b', 'c'].map((stage) => ({ stage }));
    let design = {
      stages,
      grid: stages.map(({ stage: param }, stage) => ({ stage, param, values: [1] })),
    };
    for (const [kind, from, to] of edits) {
      const { length } = design.stages;
      if (kind === 'insert') design = insertStage(design, to % (length + 1), { stage: 'new' });
      else if (length > 0 && kind === 'move')
        design = moveStage(design, from % length, to % length);
      else if (length > 0) design = removeStage(design, from % length);
    }
    expect(design.grid).toHaveLength(design.stages.filter(({ stage }) => stage !== 'new').length);
    for (const { stage, param } of design.grid) expect(design.stages[stage].stage).toBe(param);
  });
  fc.assert(property, { seed: 1 });
});

test('every single-valued parameter starts its axis with values that it takes', () => {
  for (const { spec } of STAGES) {
    for (const [name, parameter] of Object.entries(spec.parameters)) {
      if (parameter.type === 'list') continue;
      const values = firstValues(parameter, parameter.default);
      expect(values.length, `${spec.name}.${name}`).toBeGreaterThan(0);
      expect(
        values.filter((value) => !accepts(parameter, value)),
        `${spec.name}.${name}`,
      ).toEqual([]);
    }
  }
});

test('typed values are read once each, and refused if any is out of range', () => {
  const { regParam } = stageNamed('LogisticRegression').spec.parameters;
  expect(readNumbers(regParam, '0, .1; 1e-3 0')).toEqual([0, 0.1, 0.001]);
  for (const text of ['', '1,500', '0, -1', '0, many'])
    expect(readNumbers(regParam, text)).toBeNull();
});
