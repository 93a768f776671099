import { RoostError } from '../../contract/errors.ts';
import type { Warning } from '../../contract/result.ts';
import { countOf, listOf } from '../../contract/words.ts';
import { columnOf, withColumns } from '../../ml/pipeline/columns.ts';
import { fitPipeline } from '../../ml/pipeline/fit.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import { classifyTexts, textFrame } from '../../ml/sentiment/classify.ts';
import { plainWords, tidyText } from '../../ml/sentiment/clean.ts';
import {
  automaticRegParam,
  defaultStages,
  presetStages,
  sentimentModel,
} from '../../ml/sentiment/methods.ts';
import { sortedLabels } from '../../ml/sentiment/polarity.ts';
import { during } from '../pipeline/context.ts';
import type { Dataset, Labelled, Settings } from './dataset.ts';
import type { Row } from './rows.ts';
import type { Study } from './study.ts';

/** A typed label counts as this many of the lexicon's: the more, the fewer they are beside them. */
const TYPED_WEIGHT = { least: 2, most: 20 };

export function trainModel(dataset: Dataset, params: Settings, context: PipelineContext): Study {
  const { train, fromLexicon, maxTrainRows } = dataset;
  const labels = sortedLabels(train.map(({ label }) => label));
  if (labels.length < 2) throw tooFewClasses(labels);
  const { method } = params;
  const isPreset = method === 'hashing' || method === 'counts';
  const regParam = params.regParam ?? (isPreset ? 0 : automaticRegParam(train.length, fromLexicon));
  const stages = isPreset
    ? presetStages(method, regParam)
    : defaultStages(train.length, regParam, !fromLexicon);
  const given = withColumns(
    textFrame('text', textsOf(train)),
    [
      'label',
      {
        kind: 'number',
        values: Float64Array.from(train, ({ label }) => labels.indexOf(label)),
        labels,
      },
    ],
    ['weight', { kind: 'number', values: weightsOf(dataset) }],
  );
  const warn = (warning: Warning) => {
    const shown = inOwnTerms(warning, isPreset, regParam);
    if (shown) context.warn(shown);
  };
  const keep = ['prediction', 'probability'];
  const { fitted, frame } = fitPipeline(given, stages, { ...during(context, 0, 0.85), warn }, keep);
  const model = sentimentModel(fitted);
  const predicted = columnOf(frame, 'prediction', 'number').values;
  const probabilities = Float64Array.from(columnOf(frame, 'probability', 'vector').values);

  const test = dataset.test.filter(({ label }) => labels.includes(label));
  const unseen = dataset.test.filter(({ label }) => !labels.includes(label));
  if (unseen.length > 0) context.warn(unseenLabels(unseen));
  if (test.length === 0) {
    const message = 'No row is held out, so nothing shows how well the model does on new texts.';
    context.warn({ code: 'no-test-rows', message });
  }
  const scored = (rows: Row[], from: number, to: number) => ({
    rows,
    verdicts: classifyTexts(model, textsOf(rows), during(context, from, to)),
  });
  return {
    model,
    parts: {
      train: { rows: train, verdicts: { labels, predicted, probabilities } },
      test: scored(test, 0.85, 0.95),
      unused: scored([...unseen, ...dataset.unused], 0.95, 1),
    },
    clean: isPreset ? plainWords : tidyText,
    restsOnLexicon: fromLexicon,
    chosen: { regParam, maxTrainRows },
  };
}

export function textsOf(rows: Row[]): string[] {
  return rows.map(({ text }) => text);
}

function weightsOf({ train, fromLexicon }: Dataset): Float64Array {
  const typed = train.filter(({ row }) => row === null).length;
  const even = Math.max(TYPED_WEIGHT.least, Math.min(TYPED_WEIGHT.most, train.length / typed - 1));
  return Float64Array.from(train, ({ row }) => (fromLexicon && row === null ? even : 1));
}

/** A stage's advice names settings that this analysis does not offer. */
function inOwnTerms(warning: Warning, isPreset: boolean, regParam: number): Warning | null {
  const { code } = warning;
  if (code === 'constant-features' || code === 'no-terms') {
    const message = 'Too few words recur in the training texts for the model to learn much.';
    return code === 'no-terms' ? { code, message } : null;
  }
  if (code !== 'separable' && code !== 'not-converged') return warning;
  const cause =
    code === 'separable'
      ? 'has learnt its training texts by heart'
      : 'had not settled after 100 iterations';
  const fix = {
    label: 'Regularise it',
    params: { regParam: Math.max(10 * regParam, isPreset ? 0.1 : 0.001) },
  };
  return {
    code,
    message: `With regParam ${regParam}, the model ${cause}, and may be overconfident.`,
    fix,
  };
}

function tooFewClasses(labels: string[]): RoostError {
  const message =
    labels.length === 0
      ? 'No labelled text is left to train on.'
      : `Every training text has the one label "${labels[0]}", so there is nothing to tell apart.`;
  return new RoostError(
    'unsuitable',
    message,
    'Use more rows, with two labels or more, or a smaller testShare.',
  );
}

function unseenLabels(rows: Labelled[]): Warning {
  const names = listOf(sortedLabels(rows.map(({ label }) => label)).map((label) => `"${label}"`));
  return {
    code: 'unseen-labels',
    message: `No training row is labelled ${names}, so the scores leave out ${countOf(rows.length, 'such test row')}.`,
  };
}
