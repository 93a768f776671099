import { patternsSpec } from '../../../contract/analyses/patterns.ts';
import type { PatternsParams } from '../../../contract/analyses/patterns.ts';
import { countOf, formatPercent, listOf } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { lines } from '../charts/lines.ts';
import type { Point } from '../charts/lines.ts';
import { count, exact, pairs, quoted, rounded } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

function itemWords({ items, columns }: PatternsParams): string {
  if (items === 'columns') return `flags ${listOf(columns.map(quoted))}`;
  if (items === 'settings') return 'account settings';
  return items === 'domains' ? 'linked sites' : items;
}

export const patterns: WriteUp<PatternsParams> = {
  title: patternsSpec.title,
  leading: { rules: 'lift' },

  finding(result) {
    const top = result.rows('rules', { by: 'lift', most: 1 }).at(0);
    return [
      `${countOf(result.metric('baskets') ?? 0, 'basket')} gave ` +
        `${countOf(result.count('itemsets'), 'frequent itemset')} and ` +
        `${countOf(result.count('rules'), 'rule')}.`,
      top !== undefined &&
        `The highest lift is ${rounded(Number(top.lift))}, from ${quoted(top.antecedent)} to ` +
          `${quoted(top.consequent)}.`,
    ];
  },

  method: (_, params) => [
    `The ${itemWords(params)} of each ${params.per === 'post' ? 'post' : 'account'} made one ` +
      `basket, ${params.countRetweets ? 'counting' : 'leaving out'} retweets.`,
    `FP-growth found the itemsets with a support of at least ${exact(params.minSupport)}, up to ` +
      `${count(params.maxItemsets)} of them, and rules needed a confidence of at least ` +
      `${exact(params.minConfidence)}.`,
  ],

  charts(result) {
    const itemsets = result.rows('itemsets', { by: 'support', most: 12 });
    const rules = result.rows('rules', { by: 'lift', most: 500 });
    const points = rules.map((rule): Point => ['', rule.confidence, rule.lift]);
    const look = { x: 'Confidence', y: 'Lift', isScatter: true };
    return [
      bars('Support of the commonest itemsets', pairs(itemsets, 'items', 'support'), formatPercent),
      lines(`The ${countOf(rules.length, 'rule')} of highest lift`, points, look),
    ];
  },
};
