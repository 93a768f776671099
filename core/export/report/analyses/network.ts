import { JOINT_ACTS } from '../../../contract/analyses/coordination.ts';
import { networkSpec } from '../../../contract/analyses/network.ts';
import type { NetworkParams } from '../../../contract/analyses/network.ts';
import { countOf, listOf } from '../../../contract/words.ts';
import { bars } from '../charts/bars.ts';
import { pairs, quoted, rounded } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

function edgeWords(params: NetworkParams): string {
  if (params.edges !== null) return `the edges of the table ${quoted(params.edges)}`;
  const retweets = `${params.countRetweets ? 'counting' : 'leaving out'} retweets`;
  return {
    retweet: 'an edge from each retweeter to the original author',
    reply: 'an edge from each account to those it replied to',
    quote: 'an edge from each account to those it quoted',
    mention: `an edge from each account to those it mentioned, ${retweets}`,
    thread: 'an edge from each reply to the post it answers',
    hashtag: `an edge between hashtags used in the same post, ${retweets}`,
    coordination:
      `an edge between accounts that ${JOINT_ACTS[params.shared]} within ` +
      `${countOf(params.window, 'second')} at least ${countOf(params.minRepeats, 'time')}`,
  }[params.kind];
}

export const network: WriteUp<NetworkParams> = {
  title: networkSpec.title,
  leading: { nodes: 'pagerank', edges: 'weight' },

  finding(result) {
    const top = result.rows('nodes', { by: 'pagerank', most: 1 }).at(0);
    return [
      `The network has ${countOf(result.count('nodes'), 'node')} and ` +
        `${countOf(result.count('edges'), 'edge')}, in ` +
        `${countOf(result.metric('communities') ?? 0, 'community', 'communities')} ` +
        `(modularity ${rounded(result.metric('modularity'))}).`,
      top !== undefined && `${quoted(top.label)} has the highest PageRank.`,
    ];
  },

  method(_, params) {
    const { from, to, landmarks } = params;
    const way = params.directed ? 'along the edges’ direction' : 'ignoring direction';
    return [
      `A graph was built with ${edgeWords(params)}, and repeated edges were summed into weights.`,
      `Communities were found by the Louvain method at resolution ${params.resolution}.`,
      'Each node was measured by degree, PageRank, core number, clustering and betweenness, which ' +
        `was ${params.exactBetweenness ? 'exact' : 'sampled if the graph was large'}.`,
      landmarks.length > 0 && `Hops to ${listOf(landmarks.map(quoted))} were counted ${way}.`,
      from !== null &&
        to !== null &&
        `The shortest paths from ${quoted(from)} to ${quoted(to)} were found ${way}.`,
    ];
  },

  charts: (result) => [
    bars(
      'Highest PageRank',
      pairs(result.rows('nodes', { by: 'pagerank', most: 12 }), 'label', 'pagerank'),
    ),
    bars(
      'Largest communities, in nodes',
      pairs(result.rows('communities', { by: 'size', most: 12 }), 'name', 'size'),
    ),
  ],
};
