import type { PipelineParams } from '../../../contract/analyses/pipeline.ts';
import { scoreSpec } from '../../../contract/analyses/score.ts';
import type { ScoreParams } from '../../../contract/analyses/score.ts';
import type { StageConfig } from '../../../contract/pipeline.ts';
import { countOf, listOf } from '../../../contract/words.ts';
import { STAGES } from '../../../ml/pipeline/registry.ts';
import { bars } from '../charts/bars.ts';
import type { Chart } from '../charts/figure.ts';
import { lines } from '../charts/lines.ts';
import type { Point } from '../charts/lines.ts';
import type { ReportedRun } from '../reported-run.ts';
import { classCharts, fitChart, lossChart, scoreSentences, splitSentence } from './models.ts';
import { count, pairs, quoted, sourceWords } from './write-up.ts';
import type { Sentences, WriteUp } from './write-up.ts';

export const pipeline: WriteUp<PipelineParams> = {
  title: 'A pipeline',
  finding: (result) => findingOf(result, 'went through the stages'),

  method(result, params) {
    const { stages, grid, target } = params;
    const axes = grid.map(
      ({ stage, param, values }) =>
        `${param} of ${stages[stage].stage} (${values.map(settingWords).join(', ')})`,
    );
    const compared =
      params.tuning === 'folds'
        ? `by ${params.folds}-fold cross-validation`
        : `on ${count(result.metric('validationRows'))} validation rows`;
    return [
      `A pipeline of ${countOf(stages.length, 'stage')} was fitted to ${sourceWords(params.source)}` +
        `${target === null ? '' : `, to predict ${quoted(target)}`}: ` +
        `${stages.map(stageWords).join('; then ')}.`,
      'Settings not named had their defaults.',
      splitSentence(result, params),
      axes.length > 0 &&
        `A grid over ${listOf(axes)} was compared ${compared}, ranked by ${params.metric}, and the ` +
          'best was fitted again.',
    ];
  },

  charts(result) {
    const top = (table: string, by: string) => result.rows(table, { by, most: 12 });
    const weights = top('coefficients', 'coefficient').filter((row) => row.feature !== 'intercept');
    const explained = result
      .rows('variance')
      .map((row): Point => ['', row.component, row.cumulative]);
    return [
      ...verdictCharts(result),
      bars(
        'Most important features',
        pairs(top('importance', 'importance'), 'feature', 'importance'),
      ),
      bars(
        'Largest coefficients',
        weights.map((row) => [
          [row.class, row.feature].filter(Boolean).join(': '),
          row.coefficient,
        ]),
      ),
      bars('Rows in the largest clusters', pairs(top('clusters', 'size'), 'cluster', 'size')),
      lines('Variance explained', explained, { x: 'Components', y: 'Cumulative share' }),
      lossChart(result),
    ];
  },
};

export const score: WriteUp<ScoreParams> = {
  title: scoreSpec.title,
  finding: (result) => findingOf(result, 'were scored, with no answers to test against'),

  method: (_, { model, source }) => [
    `The saved model ${quoted(model)} was applied to ${sourceWords(source)}, and not fitted again.`,
  ],

  charts(result) {
    const counts = result.tally('predictions', 'predicted', 12);
    return [bars('Rows with each prediction', counts), ...verdictCharts(result)];
  },
};

function findingOf(result: ReportedRun, otherwise: string): Sentences {
  const scores = scoreSentences(result);
  return scores.some(Boolean) ? scores : [`${count(result.metric('rows'))} rows ${otherwise}.`];
}

function verdictCharts(result: ReportedRun): Chart[] {
  return result.metric('rmse') === null ? classCharts(result) : [fitChart(result)];
}

function stageWords({ stage, ...settings }: StageConfig): string {
  const spec = STAGES.find((known) => known.spec.name === stage)?.spec;
  const named = Object.entries(settings).map(([name, value]) => `${name} ${settingWords(value)}`);
  const title = spec && spec.label !== stage ? `${spec.label} (${stage})` : stage;
  return named.length === 0 ? title : `${title} with ${listOf(named)}`;
}

function settingWords(value: StageConfig[string]): string {
  if (Array.isArray(value)) return value.map(quoted).join(' + ') || 'none';
  return typeof value === 'string' ? quoted(value) : String(value ?? 'automatic');
}
