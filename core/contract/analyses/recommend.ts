import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import { listParameters } from './people-lists.ts';
import type { ListParams } from './people-lists.ts';

export type RecommendParams = ListParams & {
  rank: number | null;
  maxIter: number;
  regParam: number | null;
  alpha: number | null;
  excludeKnown: boolean;
  countRetweets: boolean;
  testShare: number;
  seed: number;
};

const automatic = 'chosen on a validation split';

export const recommendSpec: AnalysisSpec<RecommendParams> = {
  name: 'recommend',
  title: 'Whom might they mention?',
  summary: 'Implicit-feedback alternating least squares on how often each account mentions others.',
  parameters: {
    ...listParameters,
    rank: {
      type: 'number',
      label: 'Factors (rank)',
      help: 'How many numbers stand for an account.',
      default: null,
      automatic,
      min: 1,
      max: 200,
      integer: true,
    },
    maxIter: {
      type: 'number',
      label: 'Iterations (maxIter)',
      help: 'How many times the factors of both sides are solved for.',
      default: 10,
      min: 1,
      max: 1000,
      integer: true,
    },
    regParam: {
      type: 'number',
      label: 'Regularisation (regParam)',
      help: 'A higher value keeps the factors small, so that they follow chance less.',
      default: null,
      automatic,
      min: 0,
      max: 1e6,
    },
    alpha: {
      type: 'number',
      label: 'Confidence in a mention (alpha)',
      help: 'A pair with n mentions weighs 1 + alpha·n, and one with none weighs 1.',
      default: null,
      automatic,
      min: 0,
      max: 1e6,
    },
    excludeKnown: {
      type: 'flag',
      label: 'Only new accounts (excludeKnown)',
      help: 'Leaves out the account itself and those that it already mentions.',
      default: true,
    },
    countRetweets: {
      type: 'flag',
      label: 'Count mentions in retweets',
      help: 'A retweet counts as mentioning the accounts that its original mentions.',
      default: true,
    },
    testShare: {
      type: 'number',
      label: 'Share held out (testShare)',
      help: 'This share of the pairs of accounts is hidden from the model that is judged.',
      default: 0.2,
      min: 0,
      max: 0.9,
    },
    seed: seedParameter,
  },
  presets: {
    classic: {
      label: 'Classic',
      summary: 'Rank 8, 20 iterations, regParam 0.01, alpha 1; accounts already mentioned allowed.',
      params: { rank: 8, maxIter: 20, regParam: 0.01, alpha: 1, top: 5, excludeKnown: false },
    },
  },
};
