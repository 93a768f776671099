import { expect, test } from 'vitest';
import { ANALYSES } from '../../../core/analyses/registry.ts';
import { compareRuns, judgeRerun } from '../../../core/contract/history/comparison.ts';
import { parametersOf } from '../../../core/contract/history/naming.ts';
import { tableOf } from '../../../core/contract/table.ts';
import { carryOver, choose, NO_CHOICE } from '../../../renderer/history/choice.ts';
import { recordOf } from '../../support/history.ts';

const run = (fields = {}) => recordOf(fields).run;
const file = (name, checksum, reading = 'plain') => ({ kind: 'source', name, checksum, reading });
const said = (first, second) => {
  const { sentence, remarks } = compareRuns(run(first), run(second));
  return `${sentence} ${remarks}`.trim();
};

test('the history knows the parameters of every analysis', () => {
  for (const { name, parameters } of ANALYSES) expect(parametersOf(name), name).toBe(parameters);
});

test('one change is named with its values, its effect and its warnings', () => {
  const warnings = [{ code: 'diverged', message: 'It diverged.' }];
  expect(
    said({}, { params: { alpha: 2, seed: 42 }, metrics: { r2: null, rows: 100 }, warnings }),
  ).toBe(
    'Learning rate (alpha) went from 0.1 to 2, and R² went from 0.5 to none. The warning diverged appeared.',
  );
});

test('a change of seed alone is put down to chance, with enough figures to see it', () => {
  expect(
    said({}, { params: { alpha: 0.1, seed: 1234 }, metrics: { r2: 0.50002, rows: 100 } }),
  ).toBe(
    'The seed went from 42 to 1234, and R² rose from 0.5 to 0.50002. This much is due to chance alone.',
  );
});

test('several changes are not credited one by one', () => {
  const where = { where: 'likes', chips: [{ is: 'sql', where: 'likes', label: 'Liked' }] };
  const text = said(
    {},
    { ...where, params: { alpha: 1, seed: 42 }, metrics: { r2: 0.5, rows: 9 } },
  );
  expect(text).toMatch(/^The selection and alpha changed, and rows fell from 100 to 9\./);
  expect(text).toContain('cannot be put down to one of them');
});

test('two selections of one name are told apart by their conditions', () => {
  const named = (where) => run({ where, chips: [{ is: 'sql', where, label: 'Community 1' }] });
  expect(compareRuns(named('a'), named('b')).changes).toMatchObject([{ before: 'a', after: 'b' }]);
});

test('a pipeline differs by the setting of a stage', () => {
  const trees = (maxIter) =>
    run({ analysis: 'pipeline', params: { stages: [{ stage: 'GBTRegressor', maxIter }] } });
  expect(compareRuns(trees(5), trees(9)).changes).toMatchObject([
    { label: 'Stage 1 maxIter', before: '5', after: '9' },
  ]);
});

test('a rerun is judged by its tables too, but not by how long a tuning took', () => {
  const tuned = (score, seconds) => run({ tables: { grid: tableOf({ score, seconds }) } });
  expect(judgeRerun(tuned([1], [0.2]), tuned([1], [0.3])).isSame).toBe(true);
  expect(judgeRerun(tuned([1], [0.2]), tuned([2], [0.2])).verdict).toBe(
    'The numbers came out differently: only the rows of grid differ. The inputs have not changed.',
  );
});

test('inputs are told apart by their content, not their names', () => {
  const verdict = (...inputs) => judgeRerun(run(), run({ inputs })).verdict;
  expect(verdict(file('renamed.jsonl', 'aaaa'))).toContain('have not changed');
  expect(verdict(file('a.jsonl', 'bbbb'))).toContain('the file a.jsonl changed.');
  expect(verdict(file('a.jsonl', 'aaaa', 'day-first'))).toContain('the file a.jsonl changed.');
  expect(verdict(file('b.jsonl', 'bbbb'))).toContain(
    'a.jsonl was removed and the file b.jsonl was added',
  );
});

test('the choice of runs follows clicks, and moves on from a deleted run', () => {
  const listed = [9, 8, 7, 6];
  const one = choose(NO_CHOICE, listed, 8, 'only');
  expect(choose(one, listed, 6, 'range').ids).toEqual([8, 7, 6]);
  expect(choose(one, listed, 6, 'toggle').ids).toEqual([8, 6]);
  expect(choose(one, listed, 8, 'toggle').ids).toEqual([]);
  expect(carryOver(one, listed, [10, ...listed]).ids).toEqual([8]);
  expect(carryOver(one, listed, [9, 7, 6]).ids).toEqual([7]);
  expect(carryOver(one, listed, [9]).ids).toEqual([9]);
  expect(carryOver(one, listed, []).ids).toEqual([]);
});
