import type { Warning } from '../../contract/result.ts';
import { countOf, formatCount, formatPercent } from '../../contract/words.ts';
import { leastCount } from './baskets.ts';
import type { BasketCounts } from './baskets.ts';
import { predict } from './predict.ts';
import { patternTables, predictionCounts } from './tables.ts';
import { findWithin } from './thresholds.ts';
import type { Found, Thresholds } from './thresholds.ts';

/** Below this many baskets, a high lift is easily chance. */
const FEW_BASKETS = 3;

/** Spark's FPGrowth. `predictions` has one entry for each different basket. */
export function minePatterns(baskets: BasketCounts, thresholds: Thresholds) {
  const found = findWithin(baskets, thresholds);
  const predictions = predict(baskets, found.itemsets, found.rules);
  return {
    tables: {
      ...patternTables(baskets, found),
      prediction_counts: predictionCounts(baskets, predictions),
    },
    metrics: {
      baskets: baskets.total,
      items: baskets.items.length,
      itemsets: found.itemsets.counts.length - 1,
      rules: found.rules.joints.length,
      minCount: leastCount(baskets, thresholds.minSupport),
      predicted: baskets.counts.reduce(
        (sum, count, at) => (predictions[at] ? sum + count : sum),
        0,
      ),
    },
    warnings: warningsOf(baskets, found, thresholds),
    predictions,
  };
}

function warningsOf(baskets: BasketCounts, found: Found, thresholds: Thresholds): Warning[] {
  const { parents, counts } = found.itemsets;
  const { joints } = found.rules;
  const minCount = leastCount(baskets, thresholds.minSupport);
  const enough = `${formatCount(minCount)} or more of the ${countOf(baskets.total, 'basket')}`;
  const lowerSupport = lowering('support', 'minSupport', thresholds.minSupport / 5);
  if (baskets.ids.length === baskets.counts.length) {
    return [{ code: 'no-rules', message: 'No basket holds two items, so there are no rules.' }];
  }
  if (counts.length === 1) {
    return [{ code: 'no-itemsets', message: `No item is in ${enough}.`, fix: lowerSupport }];
  }
  if (parents.every((parent) => parent === 0)) {
    const message = `No two items are together in ${enough}, so there are no rules.`;
    return [{ code: 'no-rules', message, fix: lowerSupport }];
  }
  if (joints.length === 0) {
    const { minConfidence } = thresholds;
    const message = `No rule comes true ${formatPercent(minConfidence)} of the time.`;
    const fix = lowering('confidence', 'minConfidence', minConfidence / 2);
    return [{ code: 'no-rules', message, fix }];
  }
  const thin = joints.filter((set) => counts[set] < FEW_BASKETS).length;
  if (thin === 0) return [];
  const message =
    `${countOf(thin, 'rule rests', 'rules rest')} on fewer than ${FEW_BASKETS} baskets, ` +
    'and may be chance.';
  const params = { minSupport: supportForFew(baskets) };
  const fix = params.minSupport > 1 ? undefined : { label: 'Leave those out', params };
  return [{ code: 'few-baskets', message, fix }];
}

/** Half a basket under, so that rounding up gives `FEW_BASKETS`. */
export function supportForFew({ total }: BasketCounts): number {
  return (FEW_BASKETS - 0.5) / total;
}

function lowering(name: string, parameter: keyof Thresholds, value: number): Warning['fix'] {
  return { label: `Lower the ${name}`, params: { [parameter]: Number(value.toPrecision(1)) } };
}
