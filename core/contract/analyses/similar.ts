import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import { listParameters } from './people-lists.ts';
import type { ListParams } from './people-lists.ts';

export type SimilarParams = ListParams & {
  method: 'tfidf' | 'word2vec';
  numFeatures: number | null;
  vectorSize: number;
  minCount: number;
  windowSize: number;
  maxIter: number | null;
  stepSize: number;
  seed: number;
};

export const similarSpec: AnalysisSpec<SimilarParams> = {
  name: 'similar',
  title: 'Who has the same interests?',
  summary: 'The nearest accounts by cosine, from the posts that each retweeted or replied to.',
  parameters: {
    method: {
      type: 'choice',
      label: 'Method',
      help: 'TF-IDF needs posts in common; Word2Vec also links posts that have the same audience.',
      default: 'tfidf',
      choices: [
        { value: 'tfidf', label: 'TF-IDF' },
        { value: 'word2vec', label: 'Word2Vec' },
      ],
    },
    ...listParameters,
    numFeatures: {
      type: 'number',
      label: 'Buckets (numFeatures)',
      help: 'For TF-IDF, posts are hashed into this many buckets, which some have to share.',
      default: null,
      automatic: 'no hashing',
      min: 1,
      max: 2 ** 24,
      integer: true,
    },
    vectorSize: {
      type: 'number',
      label: 'Dimensions (vectorSize)',
      help: 'For Word2Vec, how many numbers stand for a post.',
      default: 15,
      min: 1,
      max: 300,
      integer: true,
    },
    minCount: {
      type: 'number',
      label: 'Fewest occurrences (minCount)',
      help: 'For Word2Vec, a post that is retweeted or answered less often gets no vector.',
      default: 1,
      min: 0,
      max: 1e9,
      integer: true,
    },
    windowSize: {
      type: 'number',
      label: 'Window (windowSize)',
      help: 'For Word2Vec, how many of an account’s posts on either side are a post’s context.',
      default: 5,
      min: 1,
      max: 1000,
      integer: true,
    },
    maxIter: {
      type: 'number',
      label: 'Passes (maxIter)',
      help: 'For Word2Vec, how many times to read the retweets and replies.',
      default: null,
      automatic: 'more for a smaller collection',
      min: 1,
      max: 1000,
      integer: true,
    },
    stepSize: {
      type: 'number',
      label: 'Learning rate (stepSize)',
      help: 'For Word2Vec, the size of the first step, from which it falls steadily.',
      default: 0.025,
      min: 0,
      aboveMin: true,
      max: 1,
    },
    seed: seedParameter,
  },
  presets: {
    hashed: {
      label: 'Hashed',
      summary: 'HashingTF with 16,384 buckets, then IDF.',
      params: { method: 'tfidf', numFeatures: 16_384 },
    },
  },
};
