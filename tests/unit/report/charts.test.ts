import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisOver } from '../../../core/export/report/charts/axis.ts';
import { bars } from '../../../core/export/report/charts/bars.ts';
import { lines } from '../../../core/export/report/charts/lines.ts';
import { elementsIn } from '../../support/exports.ts';

test('an axis holds every value, and has a few distinct round ticks', () => {
  expect(
    axisOver([3, 47], [0, 100])
      .ticks.map(({ label }) => label)
      .join(),
  ).toBe('0,10,20,30,40,50');
  const value = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -12, max: 30 }));
  const check = (parts) => {
    const values = parts.map(([digits, power]) => digits * 10 ** power);
    const { place, ticks } = axisOver(values, [0, 100]);
    for (const one of values) expect(Math.abs(place(one) - 50)).toBeLessThan(50.001);
    expect(ticks.length).toBeGreaterThan(1);
    expect(ticks.length).toBeLessThan(9);
    expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
  };
  fc.assert(fc.property(fc.array(value, { minLength: 1, maxLength: 4 }), check), {
    seed: 3,
    numRuns: 500,
  });
});

test('bars are as long as their values, on either side of zero', () => {
  const chart = bars('Title', [
    ['a', 6],
    ['b', -3],
    ['c', null],
  ]);
  const [a, b, ...rest] = elementsIn(chart.source)
    .filter(({ name }) => name === 'rect')
    .map(({ attributes }) => ({ x: Number(attributes.x), width: Number(attributes.width) }));
  expect(a.width / b.width).toBeCloseTo(2);
  expect(b.x + b.width).toBeCloseTo(a.x, 1);
  expect(rest).toEqual([]);
});

test('a descent that overflows is drawn as far as it is finite', () => {
  const points = [1, 1e150, 1.7e308, Infinity].map((cost, step) => ['Cost', step, cost]);
  const { source } = lines('Title', points, { x: 'Step', y: 'Cost', yScale: 'log' });
  expect(source).not.toMatch(/NaN|Infinity/);
  expect(/class="line c0" d="([^"]*)"/.exec(source)[1].match(/[ML]/g)).toHaveLength(3);
});
