import { expect, test } from 'vitest';
import { tableOf } from '../../../core/contract/table.ts';
import { planChart, timeOf } from '../../../renderer/sql/chart-plan.ts';

const n = [5, null, 2];
const words = ['a', 'b', 'c'];
const days = ['2020-01-01', '2020-01-01', '2020-01-02'];

test.for([
  [{ words, n }, 'bars', [0], 1],
  [{ words, more: words, n }, 'bars', [0, 1], 2],
  [{ day: ['2020-01-01', '2020-01-02', null], n }, 'line', [0], 1],
  [{ hour: [0, 1, 2], n }, 'line', [0], 1],
  [{ size: [9, 1, 4], words, n }, 'points', [0], 2],
  [{ verified: [null, 0, 1], n }, 'bars', [0], 1],
  [{ day: days, kind: ['a', 'b', 'a'], n }, 'line', [0], 2],
  [{ day: days, kind: ['a', 'a', 'b'], n }, 'points', [0], 2],
  [{ n, words }, 'histogram', [], 0],
])('%j is charted as %s', ([columns, kind, x, y]) => {
  expect(planChart(tableOf(columns))).toEqual({ kind, x, y });
});

test('text alone has no chart', () => {
  expect(planChart(tableOf({ words, none: [null, null, null] }))).toBeNull();
});

test('times in SQLite’s forms are read as UTC', () => {
  const forms = ['2020-03', '2020-03-01', '2020-03-01 00', '2020-03-01T00:00:00.000Z'];
  expect(forms.map(timeOf)).toEqual(forms.map(() => Date.UTC(2020, 2)));
  expect(timeOf('2020')).toBeNaN();
});
