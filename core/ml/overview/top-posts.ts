import type { OverviewParams } from '../../contract/analyses/overview.ts';
import type { Mask } from './coded.ts';
import { columnIn } from './post-index.ts';
import type { PostIndex } from './post-index.ts';
import { commonest } from './ranking.ts';

/**
 * A retweet has no counts of its own, so it stands for its original, which may itself lie outside
 * the selection. Shares break ties, and a post with neither is not listed.
 */
export function topPosts(
  index: PostIndex,
  mask: Mask,
  { rankPostsBy, top }: OverviewParams,
): { key: number; shares: number }[] {
  const { originals } = index;
  const shares = new Uint32Array(mask.length);
  for (let key = 0; key < mask.length; key++) if (mask[key]) shares[originals[key]]++;

  let scores: Uint32Array | Float64Array = shares;
  if (rankPostsBy !== 'shares') {
    const { values, codes } = columnIn(index, rankPostsBy);
    const kinds = columnIn(index, 'kind');
    const retweet = (kinds.values as unknown[]).indexOf('retweet') + 1;
    const zero = Number(values[0] === 0);
    scores = new Float64Array(mask.length);
    for (let key = 1; key < mask.length; key++) {
      if (shares[key] === 0 && (!mask[key] || kinds.codes[key] === retweet)) continue;
      scores[key] = Math.max(0, codes[key] - zero) + shares[key] / mask.length;
    }
  }
  return commonest(scores, top).map((key) => ({ key, shares: shares[key] }));
}
