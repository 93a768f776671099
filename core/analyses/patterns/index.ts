import { patternsSpec, TRY_HASHTAGS } from '../../contract/analyses/patterns.ts';
import type { ItemKind, PatternsParams } from '../../contract/analyses/patterns.ts';
import { RoostError } from '../../contract/errors.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import { tableOf } from '../../contract/table.ts';
import { countBaskets, itemsIn, written } from '../../ml/patterns/baskets.ts';
import type { BasketCounts, Baskets } from '../../ml/patterns/baskets.ts';
import { minePatterns, supportForFew } from '../../ml/patterns/mine.ts';
import { lowestSupport } from '../../ml/patterns/thresholds.ts';
import type { Selection } from '../../store/selection.ts';
import type { Analysis } from '../descriptor.ts';
import { pick } from '../network/source.ts';
import { listsByOwner, readItems } from './read-items.ts';

const COMBINATIONS_TO_READ = 2000;
const NEEDED: Record<ItemKind, string> = {
  settings: 'an account setting that is on (only Twitter’s version 1.1 records have them all)',
  hashtags: 'a hashtag',
  mentions: 'a mention',
  domains: 'a link',
  columns: 'a true value in these columns',
};

export const patterns: Analysis<PatternsParams> = {
  ...patternsSpec,

  prepare: (data, params, { progress }) => readBaskets(data, params, progress).baskets,

  run(data, given, { progress }) {
    const { baskets, basketOf, ids } = readBaskets(data, given, progress);
    const params = {
      ...given,
      minSupport: given.minSupport ?? baskets.minSupport,
      minConfidence: given.minConfidence ?? baskets.minConfidence,
    };
    progress('Finding itemsets and rules', 0.7);
    const { tables, metrics, warnings, predictions } = minePatterns(baskets, params);
    const contents = predictions.map((_, basket) => written(baskets, itemsIn(baskets, basket)));
    return {
      params,
      tables: {
        itemsets: tables.itemsets,
        rules: tables.rules,
        predictions: tableOf({
          id: ids,
          items: pick(contents, basketOf),
          prediction: pick(predictions, basketOf),
        }),
        prediction_counts: tables.prediction_counts,
      },
      metrics,
      warnings,
    };
  },
};

function readBaskets(data: Selection, params: PatternsParams, progress: ReportProgress) {
  const posts = readItems(data, params, progress);
  if (posts.ids.length === 0) {
    const post = `${data.where === null ? '' : 'selected '}post`;
    const author = params.per === 'user' ? ' with a known author' : '';
    const own = params.countRetweets ? '' : ', other than a retweet,';
    throw new RoostError(
      'unsuitable',
      `No ${post}${author}${own} has ${NEEDED[params.items]}.`,
      `Choose other items, or ${data.where === null ? 'add more files' : 'widen the selection'}.`,
      params.items === 'settings' ? TRY_HASHTAGS : undefined,
    );
  }
  progress('Filling the baskets', 0.6);
  const { ids, lists } = listsByOwner(posts, params.per);
  const { baskets: counted, basketOf } = countBaskets(posts.items, lists);
  const baskets: Baskets = { ...counted, ...suitableThresholds(counted, params) };
  return { baskets, basketOf, ids };
}

/** Flags are few and common. Of entities, even the commonest may be in one basket in a thousand. */
function suitableThresholds(baskets: BasketCounts, { items, maxItemsets }: PatternsParams) {
  if (items === 'settings') return { minSupport: 0.5, minConfidence: 0.6 };
  const minConfidence = items === 'columns' ? 0.6 : 0.3;
  const minSupport = lowestSupport(baskets, {
    minSupport: items === 'columns' ? 0.1 : Math.min(0.5, supportForFew(baskets)),
    minConfidence,
    maxItemsets,
    maxCombinations: COMBINATIONS_TO_READ,
  });
  return { minSupport: minSupport ?? 1, minConfidence };
}
