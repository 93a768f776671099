import type { OverviewParams } from '../../contract/analyses/overview.ts';
import type { Chosen } from './chosen.ts';
import { columnIn } from './post-index.ts';
import type { PostIndex } from './post-index.ts';
import { commonest } from './ranking.ts';

/**
 * A retweet has no counts of its own, so it stands for its original, which may itself lie outside
 * the selection. Shares break ties, and a post with neither is not listed.
 */
export function topPosts(
  index: PostIndex,
  { mask, keys }: Chosen,
  { rankPostsBy, top }: OverviewParams,
): { key: number; shares: number }[] {
  const { originals } = index;
  const shares = new Uint32Array(mask.length);
  for (let at = 0; at < keys.length; at++) shares[originals[keys[at]]]++;

  let scores: Uint32Array | Float64Array = shares;
  if (rankPostsBy !== 'shares') {
    const { values, codes } = columnIn(index, rankPostsBy);
    const kinds = columnIn(index, 'kind');
    const retweet = (kinds.values as unknown[]).indexOf('retweet') + 1;
    // Codes rise with the counts, so they rank as those do. A count of 0 scores as an unknown one.
    const zero = Number(values[0] === 0);
    const [kindOf, tieBreak] = [kinds.codes, 1 / mask.length];
    scores = new Float64Array(mask.length);
    for (let key = 1; key < mask.length; key++) {
      const competes = +(shares[key] > 0) | (mask[key] & +(kindOf[key] !== retweet));
      scores[key] = competes * (codes[key] - (zero & +(codes[key] > 0)) + shares[key] * tieBreak);
    }
  }
  return commonest(scores, top).map((key) => ({ key, shares: shares[key] }));
}
