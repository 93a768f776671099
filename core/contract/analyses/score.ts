import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import { sourceParameter } from './pipeline.ts';

export type ScoreParams = { model: string | null; source: string | null; seed: number };

export const scoreSpec: AnalysisSpec<ScoreParams> = {
  name: 'score',
  title: 'What does a saved model say of these rows?',
  summary: 'Applies a fitted pipeline to other rows, and tests it if they have its label.',
  parameters: {
    model: {
      type: 'text',
      label: 'Model',
      help: 'The name of a saved model or, on the command line, a model file.',
      default: null,
      automatic: 'the one saved last',
    },
    source: sourceParameter,
    seed: seedParameter,
  },
  presets: {},
};
