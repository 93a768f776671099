import { expect, test } from 'vitest';
import { tableOf } from '../../../core/contract/table.ts';
import { MOST_PLOTTED, plottedRules } from '../../../renderer/patterns/rules.ts';

test('a plot of too many rules keeps the best supported, and the whole range of lifts', () => {
  const lift = new Float64Array(30_000).map((_, at) => 30_000 - at);
  const support = lift.map((_, at) => (at === 12_347 ? 0.5 : 0.01));
  const rules = plottedRules(tableOf({ lift, support }));
  expect(rules.length).toBeLessThanOrEqual(MOST_PLOTTED);
  expect(rules).toContainEqual({ lift: 17_653, support: 0.5 });
  expect(rules[0].lift).toBe(30_000);
  expect(rules.at(-1).lift).toBeLessThan(100);
});
