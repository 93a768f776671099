import { RoostError } from '../../contract/errors.ts';
import { countOf } from '../../contract/words.ts';
import { leastCount } from './baskets.ts';
import type { BasketCounts } from './baskets.ts';
import { fpGrowth } from './fp-growth.ts';
import type { Itemsets } from './fp-growth.ts';
import { treeOfBaskets } from './fp-tree.ts';
import type { FpTree } from './fp-tree.ts';
import { findRules } from './rules.ts';
import type { Rules } from './rules.ts';

export interface Thresholds {
  minSupport: number;
  minConfidence: number;
  maxItemsets: number;
  /** A further limit, on the itemsets of two or more items. */
  maxCombinations?: number;
}

export interface Found {
  itemsets: Itemsets;
  rules: Rules;
}

const RULES_AN_ITEMSET = 5;
/** 0.000001, 0.000002 … 0.8, 0.9, 1. */
const ROUND_SUPPORTS = [6, 5, 4, 3, 2, 1]
  .flatMap((places) => [1, 2, 3, 4, 5, 6, 7, 8, 9].map((digit) => digit / 10 ** places))
  .concat(1);

/** Refuses thresholds that give too much, naming a support that does not. */
export function findWithin(baskets: BasketCounts, thresholds: Thresholds): Found {
  const { minSupport, maxItemsets } = thresholds;
  const tree = treeOfBaskets(baskets, leastCount(baskets, minSupport));
  const found = attempt(baskets, tree, thresholds);
  if (typeof found !== 'string') return found;
  const works = lowestSupport(baskets, thresholds, tree);
  const most = found === 'rule' ? RULES_AN_ITEMSET * maxItemsets : maxItemsets;
  throw new RoostError(
    'unsuitable',
    `A support of ${Number(minSupport.toPrecision(3))} gives more than ${countOf(most, found)}.`,
    works === null
      ? 'No support gives fewer, since every basket holds the same items: choose other items, ' +
          'widen the selection, or raise maxItemsets.'
      : `Raise minSupport to ${works}${found === 'rule' ? ', or raise minConfidence' : ''}.`,
    works === null
      ? undefined
      : { label: `Use a support of ${works}`, params: { minSupport: works } },
  );
}

/** The lowest round support, from `minSupport` up, that stays within the limits. */
export function lowestSupport(
  baskets: BasketCounts,
  thresholds: Thresholds,
  tree = treeOfBaskets(baskets, leastCount(baskets, thresholds.minSupport)),
): number | null {
  const supports = ROUND_SUPPORTS.filter((support) => support >= thresholds.minSupport);
  let [low, high] = [0, supports.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const found = attempt(baskets, tree, { ...thresholds, minSupport: supports[middle] });
    if (typeof found === 'string') low = middle + 1;
    else high = middle;
  }
  return supports.at(low) ?? null;
}

/** What was found, or else what there is too much of. */
function attempt(
  baskets: BasketCounts,
  tree: FpTree,
  { minSupport, minConfidence, maxItemsets, maxCombinations = Infinity }: Thresholds,
): Found | 'itemset' | 'rule' {
  const minCount = leastCount(baskets, minSupport);
  const singles = tree.supports.filter((count) => count >= minCount).length;
  const itemsets = fpGrowth(tree, minCount, Math.min(maxItemsets, singles + maxCombinations));
  if (!itemsets) return 'itemset';
  const width = baskets.items.length;
  const rules = findRules(itemsets, width, minConfidence, RULES_AN_ITEMSET * maxItemsets);
  return rules ? { itemsets, rules } : 'rule';
}
