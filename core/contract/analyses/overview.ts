import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';

export type OverviewParams = {
  rows: 'collected' | 'all';
  colour: string;
  top: number;
  rankPostsBy: 'likes' | 'retweets' | 'shares';
  seed: number;
};

export const overviewSpec: AnalysisSpec<OverviewParams> = {
  name: 'overview',
  title: 'What is in the collection?',
  summary: 'Volume over time, the commonest values, and the spread of every numeric field.',
  parameters: {
    rows: {
      type: 'choice',
      label: 'Posts',
      help: 'Embedded posts were only seen inside others, as the original of a retweet is.',
      default: 'collected',
      choices: [
        { value: 'collected', label: 'Collected' },
        { value: 'all', label: 'Collected and embedded' },
      ],
    },
    colour: {
      type: 'text',
      label: 'Colour by',
      help: 'The column of posts whose commonest values divide the volume over time.',
      default: 'kind',
    },
    top: {
      type: 'number',
      label: 'Length of lists (top)',
      help: 'How many hashtags, accounts, posts and so on each list holds at most.',
      default: 20,
      min: 1,
      max: 1_000_000,
      integer: true,
    },
    rankPostsBy: {
      type: 'choice',
      label: 'Top posts by',
      help: 'Shares are the retweets among the selected posts. The others are the platform’s counts.',
      default: 'likes',
      choices: [
        { value: 'likes', label: 'Likes' },
        { value: 'retweets', label: 'Retweets' },
        { value: 'shares', label: 'Shares in the selection' },
      ],
    },
    seed: seedParameter,
  },
  presets: {},
};
