import type { OverviewParams } from '../../contract/analyses/overview.ts';
import type { Overview, Ranking } from '../../contract/overview.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf } from '../../contract/words.ts';
import type { Chosen } from '../../ml/overview/chosen.ts';
import { countChosen } from '../../ml/overview/coded.ts';
import { maskOfRows } from '../../ml/overview/masks.ts';
import { columnIn, TIME } from '../../ml/overview/post-index.ts';
import type { PostIndex } from '../../ml/overview/post-index.ts';
import { summarise } from '../../ml/overview/summarise.ts';
import type { Surroundings } from '../../ml/overview/summarise.ts';
import { topPosts } from '../../ml/overview/top-posts.ts';
import { handleReader, readPostsAt } from '../../store/queries/details.ts';
import type { Selection } from '../../store/selection.ts';

/** The summary of the chosen posts, with the names and texts that only the workspace has. */
export function describePosts(
  db: Selection['db'],
  index: PostIndex,
  chosen: Chosen,
  params: OverviewParams,
  around?: Surroundings,
): Overview {
  const summary = summarise(index, chosen, params, around);
  const handleOf = handleReader(db);
  const named = <Ranked extends Ranking>(ranking: Ranked): Ranked => ({
    ...ranking,
    top: ranking.top.map((one) => ({ ...one, name: handleOf(String(one.value)) ?? one.name })),
  });
  const best = topPosts(index, chosen, params);
  const posts = readPostsAt(
    db,
    best.map(({ key }) => key),
  ).map((post, at) => ({ ...post, shares: best[at].shares }));
  const overview = {
    ...summary,
    of: countChosen(maskOfRows(index, params.rows)),
    columns: summary.columns.map((one) => (one.field === 'author_id' ? named(one) : one)),
    entities: { ...summary.entities, mention: named(summary.entities.mention) },
    topPosts: posts,
  };
  const undated = chosen.counts(columnIn(index, TIME))[0];
  return { ...overview, warnings: warningsOn(overview, undated, params) };
}

function warningsOn(
  { spreads, topPosts: best, span }: Omit<Overview, 'warnings'>,
  undated: number,
  { rows }: OverviewParams,
): Warning[] {
  const warnings: Warning[] = [];
  const likes = spreads.find(({ field }) => field === 'likes');
  const hasHardlyAny = rows === 'collected' && (likes?.mean ?? 1) < 0.05;
  if (hasHardlyAny && best.some((post) => (post.likes ?? 0) > (likes?.max ?? 0))) {
    warnings.push({
      code: 'counts-at-birth',
      message:
        'Hardly any collected post has a like, as when a stream catches posts at birth. ' +
        'The real counts are on embedded originals.',
      fix: { label: 'Include embedded posts', params: { rows: 'all' } },
    });
  }
  if (undated > 0 && span !== null) {
    const message = `The charts of time leave out ${countOf(undated, 'post')} with no time.`;
    warnings.push({ code: 'undated', message });
  }
  return warnings;
}
