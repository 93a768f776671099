import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import type { Params } from '../parameters.ts';
import { coordinationSpec } from './coordination.ts';
import type { SharedKind } from './coordination.ts';

/** The kinds in which one post makes an edge. */
export type LinkKind = 'retweet' | 'reply' | 'quote' | 'mention' | 'thread' | 'hashtag';
export type NetworkKind = LinkKind | 'coordination';

export type NetworkParams = {
  kind: NetworkKind;
  edges: string | null;
  countRetweets: boolean;
  shared: SharedKind;
  window: number;
  minRepeats: number;
  landmarks: string[];
  from: string | null;
  to: string | null;
  directed: boolean;
  resolution: number;
  exactBetweenness: boolean;
  seed: number;
};

/** Whether the edges of a result have a direction. The parameter `directed` is only about paths. */
export function isDirected({ kind, edges }: Params): boolean {
  return edges != null || (kind !== 'hashtag' && kind !== 'coordination');
}

export const networkSpec: AnalysisSpec<NetworkParams> = {
  name: 'network',
  title: 'Who amplifies whom?',
  summary: 'A graph of accounts, posts or hashtags, with its central nodes, communities and paths.',
  parameters: {
    kind: {
      type: 'choice',
      label: 'Kind of graph',
      help: 'What makes an edge: for retweets, one runs from the retweeter to the original author.',
      default: 'retweet',
      choices: [
        { value: 'retweet', label: 'Retweets' },
        { value: 'reply', label: 'Replies' },
        { value: 'quote', label: 'Quotes' },
        { value: 'mention', label: 'Mentions' },
        { value: 'thread', label: 'Threads' },
        { value: 'hashtag', label: 'Hashtags' },
        { value: 'coordination', label: 'Acting together' },
      ],
    },
    edges: {
      type: 'text',
      label: 'Edge list',
      help: 'An imported table with the columns source and target, to use in place of the posts.',
      default: null,
      automatic: 'the posts, or else the only edge list',
    },
    countRetweets: {
      type: 'flag',
      label: 'Count retweets',
      help: 'Whether a retweet counts as a further use of the mentions and hashtags of its original.',
      default: true,
    },
    shared: coordinationSpec.parameters.kind,
    window: coordinationSpec.parameters.window,
    minRepeats: coordinationSpec.parameters.minRepeats,
    landmarks: {
      type: 'list',
      label: 'Landmarks',
      help: 'Ids, handles or hashtags, to each of which the hops from every node are counted.',
      default: [],
    },
    from: {
      type: 'text',
      label: 'Paths from',
      help: 'The id, handle or hashtag at which the shortest paths start.',
      default: null,
      automatic: 'no paths',
    },
    to: {
      type: 'text',
      label: 'Paths to',
      help: 'The id, handle or hashtag at which the shortest paths end.',
      default: null,
      automatic: 'no paths',
    },
    directed: {
      type: 'flag',
      label: 'Follow direction',
      help: 'Whether paths and distances follow an edge only from its source to its target.',
      default: true,
    },
    resolution: {
      type: 'number',
      label: 'Resolution',
      help: 'Above 1 gives more and smaller communities, and below 1 fewer and larger.',
      default: 1,
      min: 0,
      aboveMin: true,
      max: 100,
    },
    exactBetweenness: {
      type: 'flag',
      label: 'Exact betweenness',
      help: 'Searches from every node, however long it takes, where a large graph would be sampled.',
      default: false,
    },
    seed: seedParameter,
  },
  presets: {},
};
