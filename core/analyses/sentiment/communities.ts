import type { ReportProgress } from '../../contract/progress.ts';
import { columnOf } from '../../contract/table.ts';
import { communities } from '../../graph/communities.ts';
import { degrees, strengths } from '../../graph/degrees.ts';
import { seededRandom } from '../../ml/random.ts';
import type { Selection } from '../../store/selection.ts';
import { communityTable } from '../network/community-table.ts';
import { graphOfPosts } from '../network/from-posts.ts';

const LARGEST = 12;

export interface Communities {
  names: string[];
  ofAccount: Map<string, number>;
}

/** The largest of the retweet network, numbered and named as the network analysis does. */
export function largestCommunities(
  data: Selection,
  seed: number,
  progress: ReportProgress,
): Communities {
  const label = 'Finding communities';
  const source = graphOfPosts(data, 'retweet', true, () => progress(label, 0));
  progress(label, 0.4);
  const groups = communities(source.graph, seededRandom(seed));
  progress(label, 0.6);
  const [{ inDegree }, { inWeight }] = [degrees(source.graph), strengths(source.graph)];
  const measures = { groups, columns: { in_degree: inDegree, in_weight: inWeight } };
  const names = Array.from(
    columnOf(communityTable(data, source, measures), 'name').slice(0, LARGEST),
    String,
  );
  const ofAccount = new Map<string, number>();
  groups.groupOf.forEach((group, node) => {
    if (group < LARGEST) ofAccount.set(source.ids[node], group);
  });
  return { names, ofAccount };
}
