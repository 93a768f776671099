import type { ParameterSchema } from '../../../contract/parameters.ts';
import { choice, flag, whole } from '../../features/parameters.ts';
import type { LdaSettings } from '../../topics/fit.ts';
import { modelColumns } from '../linear/parameters.ts';
import { restarts } from './shared.ts';

export type LdaParams = Omit<LdaSettings, 'alpha' | 'eta'> & {
  featuresCol: string;
  topicDistributionCol: string;
  docConcentration: number | null;
  topicConcentration: number | null;
};

const PRIOR = { type: 'number', default: null, automatic: '1 / k', min: 1e-6, max: 1e6 } as const;

export const ldaParameters: ParameterSchema<LdaParams> = {
  featuresCol: { ...modelColumns.featuresCol, help: 'The vector column of word counts.' },
  topicDistributionCol: {
    type: 'text',
    label: 'Shares (topicDistributionCol)',
    help: 'The name for the vector of a row’s share of each topic.',
    default: 'topicDistribution',
  },
  k: whole('Topics (k)', 'How many topics to find.', { default: 10, min: 2, max: 1000 }),
  maxIter: whole('Batches (maxIter)', 'How many batches of rows to learn from.', {
    default: 20,
    min: 1,
    max: 1_000_000,
  }),
  subsamplingRate: {
    type: 'number',
    label: 'Share of rows in a batch (subsamplingRate)',
    help: 'This times maxIter is the number of passes over the rows.',
    default: 0.05,
    min: 0,
    aboveMin: true,
    max: 1,
  },
  initMode: choice(
    'Start (initMode)',
    'Starting from groups of alike rows gives far clearer topics of short texts; Spark lacks it.',
    { random: 'At random', groups: 'From groups of alike rows' },
  ),
  restarts,
  docConcentration: {
    ...PRIOR,
    label: 'Prior on a row’s topics (docConcentration)',
    help: 'Lower values give each row fewer topics.',
  },
  topicConcentration: {
    ...PRIOR,
    label: 'Prior on a topic’s words (topicConcentration)',
    help: 'Lower values give each topic fewer words.',
  },
  optimizeDocConcentration: flag(
    'Learn the prior (optimizeDocConcentration)',
    'Fits docConcentration to the rows, for each topic apart.',
    true,
  ),
  learningOffset: {
    type: 'number',
    label: 'Slow start (learningOffset)',
    help: 'Higher values make the early batches count less.',
    default: 1024,
    min: 0,
    aboveMin: true,
    max: 1e9,
  },
  learningDecay: {
    type: 'number',
    label: 'Decay (learningDecay)',
    help: 'Batch t counts (learningOffset + t) to the power of minus this.',
    default: 0.51,
    min: 0,
    aboveMin: true,
    max: 1,
  },
};
