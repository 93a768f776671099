import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import { LIKES_FEATURES } from './likes-features.ts';

export type LikesParams = {
  features: string[] | null;
  alpha: number | null;
  sigma: number | null;
  target: 'likes' | 'retweets' | 'replies';
  targetScale: 'log' | 'zscore' | 'raw';
  rows: 'originals' | 'embedded' | 'collected';
  logCounts: boolean;
  start: 'zeros' | 'random';
  maxIterations: number;
  testShare: number;
  seed: number;
};

export const MOST_ITERATIONS = 1_000_000;

export const likesSpec: AnalysisSpec<LikesParams> = {
  name: 'likes',
  title: 'What predicts likes?',
  summary: 'Linear regression by full-batch gradient descent, beside its optimum and a baseline.',
  parameters: {
    features: {
      type: 'list',
      label: 'Features',
      help: `Any of ${Object.keys(LIKES_FEATURES).join(', ')}, or a numeric column of posts.`,
      default: null,
      automatic: 'the useful ones present',
    },
    alpha: {
      type: 'number',
      label: 'Learning rate (alpha)',
      help: 'The size of each step: too small crawls, too large overshoots and diverges.',
      default: null,
      automatic: 'half the largest stable value',
      min: 0,
      aboveMin: true,
      max: 1e9,
    },
    sigma: {
      type: 'number',
      label: 'Stopping threshold (sigma)',
      help: 'The descent stops when a step lowers the cost by no more than this.',
      default: null,
      automatic: 'small enough to reach the optimum',
      min: 0,
      max: 1e15,
    },
    target: {
      type: 'choice',
      label: 'Predict',
      help: 'The count that the model predicts.',
      default: 'likes',
      choices: [
        { value: 'likes', label: 'Likes' },
        { value: 'retweets', label: 'Retweets' },
        { value: 'replies', label: 'Replies' },
      ],
    },
    targetScale: {
      type: 'choice',
      label: 'Scale of the target',
      help: 'A logarithm keeps a few viral posts from deciding the whole fit.',
      default: 'log',
      choices: [
        { value: 'log', label: 'log(1 + count)' },
        { value: 'zscore', label: 'z-score' },
        { value: 'raw', label: 'As it is' },
      ],
    },
    rows: {
      type: 'choice',
      label: 'Posts',
      help: 'Retweets and posts caught at birth by a stream have no real counts of their own.',
      default: 'originals',
      choices: [
        { value: 'originals', label: 'Originals with real counts' },
        { value: 'embedded', label: 'Embedded originals' },
        { value: 'collected', label: 'All collected posts' },
      ],
    },
    logCounts: {
      type: 'flag',
      label: 'Counts as log(1 + x)',
      help: 'Takes the logarithm of features that count something, such as followers.',
      default: true,
    },
    start: {
      type: 'choice',
      label: 'Start from',
      help: 'The coefficients before the first step.',
      default: 'zeros',
      choices: [
        { value: 'zeros', label: 'Zeros' },
        { value: 'random', label: 'Random, −2 to 2' },
      ],
    },
    maxIterations: {
      type: 'number',
      label: 'Most steps',
      help: 'The descent stops after this many steps, wherever it is.',
      default: 20_000,
      min: 1,
      max: MOST_ITERATIONS,
      integer: true,
    },
    testShare: {
      type: 'number',
      label: 'Share held out',
      help: 'The share of posts kept out of training, on which the model is judged.',
      default: 0.2,
      min: 0,
      max: 0.95,
    },
    seed: seedParameter,
  },
  presets: {
    basic: {
      label: 'Basic',
      summary: 'The first-notebook study: raw likes from length, hashtags and the author’s id.',
      params: {
        rows: 'collected',
        features: ['length', 'hashtags', 'author_id'],
        logCounts: false,
        targetScale: 'raw',
        start: 'zeros',
        alpha: 0.01,
        sigma: 0.001,
      },
    },
    audience: {
      label: 'Audience',
      summary:
        'Z-scored likes of embedded originals from the author’s audience, started at random.',
      params: {
        rows: 'embedded',
        features: [
          'length',
          'hashtags',
          'followers',
          'friends',
          'favourites',
          'statuses',
          'listed',
        ],
        logCounts: false,
        targetScale: 'zscore',
        start: 'random',
        alpha: 0.001,
        sigma: 0.001,
      },
    },
  },
};
