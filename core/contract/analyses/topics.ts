import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';

export type TopicsParams = {
  k: number | null;
  source: string | null;
  text: string | null;
  maxIter: number;
  minDF: number | null;
  vocabSize: number;
  seed: number;
};

export const topicsSpec: AnalysisSpec<TopicsParams> = {
  name: 'topics',
  title: 'What are they talking about?',
  summary: 'Latent Dirichlet allocation over distinct texts, with coherence to choose the count.',
  parameters: {
    k: {
      type: 'number',
      label: 'Topics (k)',
      help: 'How many topics to find.',
      default: null,
      automatic: 'chosen by coherence',
      min: 2,
      max: 100,
      integer: true,
    },
    source: {
      type: 'text',
      label: 'Source',
      help: 'A table, a view or a SELECT that has the texts.',
      default: null,
      automatic: 'the posts, or else the only imported table',
    },
    text: {
      type: 'text',
      label: 'Text column',
      help: 'The column of the source that holds the texts.',
      default: null,
      automatic: 'the one named text, or else the wordiest',
    },
    maxIter: {
      type: 'number',
      label: 'Passes (maxIter)',
      help: 'How many passes over the texts refine the topics.',
      default: 10,
      min: 1,
      max: 1000,
      integer: true,
    },
    minDF: {
      type: 'number',
      label: 'Fewest texts for a word (minDF)',
      help: 'A word in fewer texts than this is left out.',
      default: null,
      automatic: 'from 2 to 5, by the number of texts',
      min: 1,
      max: 1_000_000,
      integer: true,
    },
    vocabSize: {
      type: 'number',
      label: 'Most words (vocabSize)',
      help: 'Only this many of the commonest words are kept.',
      default: 10_000,
      min: 2,
      max: 100_000,
      integer: true,
    },
    seed: seedParameter,
  },
  presets: {},
};
