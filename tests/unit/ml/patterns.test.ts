import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ruleSentence } from '../../../core/contract/analyses/patterns.ts';
import { rowsOf } from '../../../core/contract/table.ts';
import { countBaskets } from '../../../core/ml/patterns/baskets.ts';
import { minePatterns } from '../../../core/ml/patterns/mine.ts';
import spark from '../../fixtures/spark-patterns.json' with { type: 'json' };
import { codesOf, column, expectClose } from '../../support/results.ts';

function mine(lists, minSupport, minConfidence, maxItemsets = 50_000) {
  const items = [...new Set(lists.flat())].sort();
  const placeOf = new Map(items.map((item, at) => [item, at]));
  const { baskets, basketOf } = countBaskets(
    items,
    lists.map((list) => list.map((item) => placeOf.get(item))),
  );
  const found = minePatterns(baskets, { minSupport, minConfidence, maxItemsets });
  return { ...found, predictions: Array.from(basketOf, (basket) => found.predictions[basket]) };
}

const byItems = (a, b) => (`${a[0]}\t${a[1]}` < `${b[0]}\t${b[1]}` ? -1 : 1);
const falling = (values) => [...values].sort((a, b) => b - a);
const named = (count, prefix = 'item') => Array.from({ length: count }, (_, at) => prefix + at);

function expectOutputs({ tables, predictions }, expected) {
  expect(Object.fromEntries(rowsOf(tables.itemsets))).toEqual(expected.itemsets);
  const [rules, wanted] = [rowsOf(tables.rules), expected.rules].map((all) =>
    [...all].sort(byItems),
  );
  expect(rules.map((rule) => rule.slice(0, 2))).toEqual(wanted.map((rule) => rule.slice(0, 2)));
  expectClose(...[rules, wanted].map((all) => all.flatMap((rule) => rule.slice(2, 5))), 1e-12);
  expect(predictions).toEqual(expected.predictions);
  const counts = {};
  for (const items of expected.predictions) counts[items] = (counts[items] ?? 0) + 1;
  expect(Object.fromEntries(rowsOf(tables.prediction_counts))).toEqual(counts);
}

function bruteForce(lists, minSupport, minConfidence) {
  const holds = (list, set) => set.every((item) => list.includes(item));
  const count = (set) => lists.filter((list) => holds(list, set)).length;
  const sets = [...new Set(lists.flat())]
    .sort()
    .reduce((all, item) => [...all, ...all.map((set) => [...set, item])], [[]])
    .filter((set) => set.length > 0 && count(set) > 0 && count(set) >= minSupport * lists.length);
  const rules = sets
    .flatMap((set) => set.map((item) => [set.filter((one) => one !== item), item, count(set)]))
    .map(([given, item, joint]) => [given, item, joint / count(given), joint / lists.length])
    .filter(([given, , confidence]) => given.length > 0 && confidence >= minConfidence);
  return {
    itemsets: Object.fromEntries(sets.map((set) => [set.join(' '), count(set)])),
    rules: rules.map(([given, item, confidence, support]) => {
      return [
        given.join(' '),
        item,
        confidence,
        confidence / (count([item]) / lists.length),
        support,
      ];
    }),
    predictions: lists.map((list) => {
      const fitting = rules.filter(([given, item]) => holds(list, given) && !list.includes(item));
      return [...new Set(fitting.map(([, item]) => item))].sort().join(' ');
    }),
  };
}

const lists = fc.array(fc.array(fc.constantFrom(...'abcdefg'), { minLength: 1, maxLength: 8 }), {
  minLength: 1,
  maxLength: 40,
  size: 'max',
});
const share = (most) => fc.nat(most).map((twentieths) => twentieths / 20);

test('itemsets, rules and predictions equal brute force, and come in order', () => {
  const check = (baskets, minSupport, minConfidence) => {
    const found = mine(baskets, minSupport, minConfidence);
    expectOutputs(found, bruteForce(baskets, minSupport, minConfidence));
    const [counts, lifts] = [
      column(found.tables.itemsets, 'count'),
      column(found.tables.rules, 'lift'),
    ];
    expect([counts, lifts]).toEqual([falling(counts), falling(lifts)]);
    expect(mine([...baskets].reverse(), minSupport, minConfidence).tables).toEqual(found.tables);
  };
  fc.assert(fc.property(lists, share(8), share(20), check), { seed: 6, numRuns: 150 });
});

test.each(spark.cases)('the three outputs equal Spark’s: $name', (given) => {
  const baskets = given.baskets.map((basket) => basket.split(' '));
  expect(given.rules.length).toBeGreaterThan(0);
  expectOutputs(mine(baskets, given.minSupport, given.minConfidence), given);
});

test('only what is over the limit is refused, and the support that it names works', () => {
  const check = (baskets, most) => {
    const { itemsets, rules } = bruteForce(baskets, 0, 0.5);
    const fits = Object.keys(itemsets).length <= most && rules.length <= 5 * most;
    let hint = null;
    try {
      mine(baskets, 0, 0.5, most);
    } catch (error) {
      ({ hint } = error);
    }
    expect(hint === null).toBe(fits);
    if (fits) return;
    const support = /minSupport to (\d(?:\.\d+)?)/.exec(hint)?.[1];
    if (support) mine(baskets, Number(support), 0.5, most);
    else expect(() => mine(baskets, 1, 0.5, most)).toThrow('more than');
  };
  fc.assert(fc.property(lists, fc.integer({ min: 1, max: 130 }), check), { seed: 6 });
});

test('2⁵⁰⁰⁰ itemsets are refused with the lowest round support that works', () => {
  const baskets = [...Array(3).fill(named(5000)), ...Array(97).fill(['a', 'b'])];
  expect(() => mine(baskets, 0.01, 0.5)).toThrow(
    expect.objectContaining({
      code: 'unsuitable',
      message: 'A support of 0.01 gives more than 50,000 itemsets.',
      hint: 'Raise minSupport to 0.04.',
    }),
  );
});

test('too many rules are refused even where the itemsets fit', () => {
  expect(() => mine([named(12), ['a']], 0.5, 0.5, 4096)).toThrow('more than 20,480 rules');
});

test('predictions that would fill the memory are refused', () => {
  const baskets = named(2400).map((item) => ['hub', item]);
  expect(() => mine(baskets, 0, 0)).toThrow('predict millions');
});

test.each([
  ['a b', 0.1, 0.1, 'no-rules', 'No basket holds two'],
  ['ab cd', 0.9, 0.1, 'no-itemsets', 'No item is in 2 or more of the 2 baskets'],
  ['ab ac', 0.9, 0.1, 'no-rules', 'No two items'],
  ['ab a b', 0.1, 0.9, 'no-rules', '90% of the time'],
  ['ab a b', 0.1, 0.5, 'few-baskets', '2 rules rest'],
])('the baskets %s at %d and %d get a sentence', (text, support, confidence, code, words) => {
  const found = mine(
    text.split(' ').map((basket) => [...basket]),
    support,
    confidence,
  );
  expect(codesOf(found)).toEqual([code]);
  expect(found.warnings[0].message).toContain(words);
});

test('a rule reads as a sentence', () => {
  const rule = { antecedent: 'a b', consequent: 'c', confidence: 0.83, lift: 2.41 };
  expect(ruleSentence(rule, { items: 'hashtags', per: 'post' })).toBe(
    'Of the posts with #a and #b, 83% also have #c, which is 2.4 times as often as usual.',
  );
  const flags = { antecedent: 'verified', consequent: 'geo_enabled', confidence: 1, lift: 1.01 };
  expect(ruleSentence(flags, { items: 'settings', per: 'user' })).toBe(
    'Of the accounts with a verified badge, all also have location turned on, ' +
      'which is about as often as usual.',
  );
});
