import { tableOf } from '../../contract/table.ts';
import type { Table } from '../../contract/table.ts';
import { written } from './baskets.ts';
import type { BasketCounts } from './baskets.ts';
import { membersOf } from './fp-growth.ts';
import type { Found } from './thresholds.ts';

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b));

export function patternTables(baskets: BasketCounts, { itemsets, rules }: Found) {
  const { total } = baskets;
  const { counts } = itemsets;
  const { antecedents, consequents, joints } = rules;
  const names = counts.map((_, set) => written(baskets, membersOf(itemsets, set)));
  const sets = [...counts.keys()]
    .slice(1)
    .sort((a, b) => counts[b] - counts[a] || compare(names[a], names[b]));
  const rowOf = new Uint32Array(counts.length);
  sets.forEach((set, row) => (rowOf[set] = row));

  const confidences = joints.map((set, rule) => counts[set] / counts[antecedents[rule]]);
  // One division of whole numbers, so that a rule and its converse tie exactly.
  const lifts = joints.map(
    (set, rule) => (counts[set] * total) / (counts[antecedents[rule]] * counts[consequents[rule]]),
  );
  const order = [...joints.keys()].sort(
    (a, b) =>
      lifts[b] - lifts[a] ||
      confidences[b] - confidences[a] ||
      rowOf[joints[a]] - rowOf[joints[b]] ||
      rowOf[antecedents[a]] - rowOf[antecedents[b]],
  );
  const numbers = (rows: number[], valueOf: (row: number) => number) =>
    new Float64Array(rows.map(valueOf));
  return {
    itemsets: tableOf({
      items: sets.map((set) => names[set]),
      count: numbers(sets, (set) => counts[set]),
      support: numbers(sets, (set) => counts[set] / total),
    }),
    rules: tableOf({
      antecedent: order.map((rule) => names[antecedents[rule]]),
      consequent: order.map((rule) => names[consequents[rule]]),
      confidence: numbers(order, (rule) => confidences[rule]),
      lift: numbers(order, (rule) => lifts[rule]),
      support: numbers(order, (rule) => counts[joints[rule]] / total),
      count: numbers(order, (rule) => counts[joints[rule]]),
    }),
  };
}

export function predictionCounts({ counts }: BasketCounts, predictions: string[]): Table {
  const sums = new Map<string, number>();
  predictions.forEach((items, basket) => sums.set(items, (sums.get(items) ?? 0) + counts[basket]));
  const rows = [...sums].sort((a, b) => b[1] - a[1] || compare(a[0], b[0]));
  return tableOf({
    prediction: rows.map(([items]) => items),
    count: Float64Array.from(rows, ([, count]) => count),
  });
}
