import { patternsSpec } from '../../contract/analyses/patterns.ts';
import type { PatternPosts } from '../../contract/analyses/patterns.ts';
import { resolveParams } from '../../contract/analysis.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Params } from '../../contract/parameters.ts';
import { latestOf } from '../../store/queries/basket-items.ts';
import { readPost } from '../../store/queries/details.ts';
import type { Selection } from '../../store/selection.ts';
import { listsByOwner, readItems } from './read-items.ts';

const MOST_POSTS = 50;

/** Of the baskets that hold all these items, the posts that show any of them. */
export function postsWith(
  data: Selection,
  given: Params,
  items: string[],
  progress: ReportProgress,
): PatternPosts {
  const params = resolveParams(patternsSpec, given);
  const posts = readItems(data, params, progress);
  const wanted = items.map((item) => posts.items.indexOf(item));
  const { ids, lists } = listsByOwner(posts, params.per);
  const owners = new Set(ids.filter((_, at) => wanted.every((item) => lists[at].includes(item))));
  const found = posts.ids.filter(
    (_, at) =>
      owners.has(posts.owners[at]) && wanted.some((item) => posts.lists[at].includes(item)),
  );
  return {
    total: found.length,
    posts: latestOf(data.db, found, MOST_POSTS).flatMap((id) => readPost(data.db, id) ?? []),
  };
}
