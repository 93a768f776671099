import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';

export type NetworkParams = { kind: 'retweet'; seed: number };

export const networkSpec: AnalysisSpec<NetworkParams> = {
  name: 'network',
  title: 'Who amplifies whom?',
  summary: 'The graph of who retweets whom, with degrees, triangles and communities.',
  parameters: {
    kind: {
      type: 'choice',
      label: 'Kind of graph',
      help: 'What makes an edge: for retweets, one runs from the retweeter to the original author.',
      default: 'retweet',
      choices: [{ value: 'retweet', label: 'Retweets' }],
    },
    seed: seedParameter,
  },
  presets: {},
};
