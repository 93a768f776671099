import type { LinkKind } from '../../contract/analyses/network.ts';
import type { ReportProgress } from '../../contract/progress.ts';
import type { Warning } from '../../contract/result.ts';
import { tableOf } from '../../contract/table.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { sortPairs } from '../../graph/graph.ts';
import { hasPosts, postLinks } from '../../store/queries/network-links.ts';
import type { PostLinks } from '../../store/queries/network-links.ts';
import { accountFacts, postFacts } from '../../store/queries/network-nodes.ts';
import type { Selection } from '../../store/selection.ts';
import { edgeListsIn } from './from-edge-list.ts';
import { Pairs } from './pairs.ts';
import { pick } from './source.ts';
import type { Source } from './source.ts';

/** A post's pairs of hashtags grow with the square of their number. */
const MOST_HASHTAGS = 100;

const NEEDED: Record<LinkKind, string> = {
  retweet: 'retweets',
  reply: 'replies',
  quote: 'quotes',
  mention: 'mentions',
  thread: 'replies that name the post they answer',
  hashtag: 'post with two or more hashtags',
};

export function graphOfPosts(
  data: Selection,
  kind: LinkKind,
  countRetweets: boolean,
  progress: ReportProgress,
): Source {
  const pairs = new Pairs();
  const postIds: string[] = [];
  const times: (string | null)[] = [];
  let leftOut = 0;
  for (const post of postLinks(data, kind, countRetweets)) {
    const made = kind === 'hashtag' ? hashtagPairs(post) : linkPairs(post);
    if (made.length === 0) leftOut++;
    for (const [source, target] of made) {
      pairs.add(source, target);
      postIds.push(post.id);
      if (times.push(post.createdAt) % 65_536 === 0) progress('Reading the posts', 0);
    }
  }
  const { ids, graph, sources, targets } = pairs.finish();
  const sorted = sortPairs(graph.order, sources, targets);
  const edgePosts = tableOf({
    source: pick(ids, pick(sources, sorted)),
    target: pick(ids, pick(targets, sorted)),
    post_id: pick(postIds, sorted),
    created_at: pick(times, sorted),
  });
  const warnings: Warning[] = [];
  if (graph.order === 0) warnings.push(noEdges(data, kind, leftOut));
  else if (leftOut > 0)
    warnings.push({ code: 'posts-left-out', message: whyLeftOut(kind, leftOut) });
  return { ...describeNodes(data, kind, ids), ids, graph, edgePosts, warnings };
}

function linkPairs({ source, targets }: Pick<PostLinks, 'source' | 'targets'>): [string, string][] {
  if (source === null) return [];
  return targets.filter((target) => target !== null).map((target) => [source, target]);
}

function hashtagPairs({ targets }: PostLinks): [string, string][] {
  if (targets.length > MOST_HASHTAGS) return [];
  const tags = targets.filter((tag) => tag !== null).sort();
  return tags.flatMap((source, at) => linkPairs({ source, targets: tags.slice(at + 1) }));
}

function describeNodes({ db }: Selection, kind: LinkKind, ids: string[]) {
  if (kind === 'thread') return { nodesAre: 'posts', ...postFacts(db, ids) } as const;
  if (kind !== 'hashtag') return { nodesAre: 'accounts', ...accountFacts(db, ids) } as const;
  return { nodesAre: 'hashtags', labels: ids.map((tag) => `#${tag}`), columns: {} } as const;
}

function whyLeftOut(kind: LinkKind, count: number): string {
  const posts = `${countOf(count, 'post')} ${count === 1 ? 'is' : 'are'} left out`;
  if (kind === 'hashtag') return `${posts} for having more than ${MOST_HASHTAGS} hashtags.`;
  return `${posts}, since the files do not name the account at one end of the ${kind}.`;
}

function noEdges({ db, where }: Selection, kind: LinkKind, leftOut: number): Warning {
  const lists = edgeListsIn(db);
  const posts = where === null ? 'These posts' : 'The selected posts';
  const lack = hasPosts(db) ? `${posts} include no ${NEEDED[kind]}` : 'There are no posts';
  const message =
    leftOut > 0
      ? `There is no ${kind} network. ${whyLeftOut(kind, leftOut)}`
      : `${lack}, so there is no ${kind} network.`;
  if (lists.length === 0) return { code: 'no-edges', message };
  const noun = lists.length === 1 ? 'edge list' : 'edge lists';
  return {
    code: 'no-edges',
    message: `${message} The workspace has the ${noun} ${listOf(lists)}.`,
    fix: { label: `Use ${lists[0]}`, params: { edges: lists[0] } },
  };
}
