import type { AnalysisSpec } from '../analysis.ts';
import { seedParameter } from '../parameters.ts';
import type { TextParameter } from '../parameters.ts';
import type { GridAxis, StageConfig } from '../pipeline.ts';
import { PIPELINE_PRESETS } from './pipeline-presets.ts';

export type TaskKind = 'Regression' | 'Classification' | 'Clustering';

/** What a grid can be ranked by. The first of each task is the automatic choice. */
export const TUNING_METRICS = {
  rmse: { label: 'Root mean squared error', task: 'Regression', higherIsBetter: false },
  mae: { label: 'Mean absolute error', task: 'Regression', higherIsBetter: false },
  r2: { label: 'Variation explained', task: 'Regression', higherIsBetter: true },
  f1: { label: 'F1, weighted by class size', task: 'Classification', higherIsBetter: true },
  accuracy: { label: 'Accuracy', task: 'Classification', higherIsBetter: true },
  precision: { label: 'Weighted precision', task: 'Classification', higherIsBetter: true },
  recall: { label: 'Weighted recall', task: 'Classification', higherIsBetter: true },
  macroRecall: {
    label: 'Mean recall of the classes',
    task: 'Classification',
    higherIsBetter: true,
  },
  macroF1: { label: 'Mean F1 of the classes', task: 'Classification', higherIsBetter: true },
  auc: { label: 'Area under the ROC curve', task: 'Classification', higherIsBetter: true },
  areaUnderPR: {
    label: 'Area under precision–recall',
    task: 'Classification',
    higherIsBetter: true,
  },
  silhouette: { label: 'Silhouette', task: 'Clustering', higherIsBetter: true },
} satisfies Record<string, { label: string; task: TaskKind; higherIsBetter: boolean }>;

export type TuningMetric = keyof typeof TUNING_METRICS;

export type PipelineParams = {
  source: string | null;
  testSource: string | null;
  stages: StageConfig[];
  target: string | null;
  testShare: number;
  validationShare: number | null;
  grid: GridAxis[];
  tuning: 'split' | 'folds';
  folds: number;
  metric: 'auto' | TuningMetric;
  parallelism: number | null;
  seed: number;
};

export const sourceParameter: TextParameter = {
  type: 'text',
  label: 'Rows (source)',
  help: 'The selected posts, an imported table, or a SELECT.',
  default: null,
  automatic: 'the posts, or else the table that has the columns',
};

export const pipelineSpec: AnalysisSpec<PipelineParams> = {
  name: 'pipeline',
  title: 'Any model on any table.',
  summary: 'Fits a list of stages, tunes it over a grid, and tests it on rows it has not seen.',
  parameters: {
    source: sourceParameter,
    testSource: {
      type: 'text',
      label: 'Test rows (testSource)',
      help: 'Another table or SELECT to test on, in place of a share of the source.',
      default: null,
      automatic: 'a share of the source',
    },
    stages: {
      type: 'items',
      label: 'Stages',
      help: 'The stages in order, each as {"stage": NAME, PARAMETER: VALUE, …}.',
      default: [],
    },
    target: {
      type: 'text',
      label: 'Column to predict (target)',
      help:
        'Takes the place of the last model’s label, or of the ' +
        'column that is indexed to make it.',
      default: null,
      automatic: 'as the stage says',
    },
    testShare: {
      type: 'number',
      label: 'Share held out (testShare)',
      help: 'The share of rows kept from all fitting and tuning, to test the final model on.',
      default: 0.2,
      min: 0,
      max: 0.9,
    },
    validationShare: {
      type: 'number',
      label: 'Share to validate on (validationShare)',
      help: 'The share of rows in a third part, on which the points of a grid are compared.',
      default: null,
      min: 0,
      max: 0.9,
      automatic: 'a quarter of the training rows when tuning on a split',
    },
    grid: {
      type: 'items',
      label: 'Grid',
      help:
        'The values to try, each axis as {"stage": PLACE FROM ' +
        '0, "param": NAME, "values": […]}.',
      default: [],
    },
    tuning: {
      type: 'choice',
      label: 'Compare on (tuning)',
      help: 'One validation split is quicker, and folds give a steadier score.',
      default: 'split',
      choices: [
        { value: 'split', label: 'A validation split' },
        { value: 'folds', label: 'Folds' },
      ],
    },
    folds: {
      type: 'number',
      label: 'Folds',
      help: 'How many parts the training rows are cut into, each of which validates once.',
      default: 3,
      min: 2,
      max: 20,
      integer: true,
    },
    metric: {
      type: 'choice',
      label: 'Rank by (metric)',
      help: 'The score that chooses the best point of the grid.',
      default: 'auto',
      choices: [
        { value: 'auto', label: 'Automatic' },
        ...Object.entries(TUNING_METRICS).map(([value, { label }]) => ({
          value,
          label: `${label} (${value})`,
        })),
      ],
    },
    parallelism: {
      type: 'number',
      label: 'Models at once (parallelism)',
      help: 'How many threads fit the grid, which changes the time taken and never the result.',
      default: null,
      min: 1,
      max: 64,
      integer: true,
      automatic: 'as many as the cores and the memory allow',
    },
    seed: seedParameter,
  },
  presets: PIPELINE_PRESETS,
};
