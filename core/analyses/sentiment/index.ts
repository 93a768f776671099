import { sentimentSpec } from '../../contract/analyses/sentiment.ts';
import type { SentimentParams } from '../../contract/analyses/sentiment.ts';
import { RoostError } from '../../contract/errors.ts';
import { tableOf } from '../../contract/table.ts';
import { formatPercent } from '../../contract/words.ts';
import { lossTable } from '../../ml/evaluate/tables.ts';
import type { PipelineContext } from '../../ml/pipeline/fit.ts';
import { seemsForeign } from '../../ml/sentiment/english.ts';
import { tellingTerms } from '../../ml/sentiment/terms.ts';
import { readLabelledTexts } from '../../store/labels.ts';
import { defaultSource } from '../../store/queries/model-source.ts';
import { languageSample } from '../../store/queries/sentiment-rows.ts';
import type { Selection } from '../../store/selection.ts';
import type { Analysis } from '../descriptor.ts';
import { during, pipelineContext } from '../pipeline/context.ts';
import { labelColumnOf, textColumnOf } from './columns.ts';
import { buildDataset } from './dataset.ts';
import type { Settings } from './dataset.ts';
import { evaluate } from './evaluation.ts';
import { lexiconAlone } from './lexicon-alone.ts';
import { moodTables } from './mood.ts';
import { scorePosts } from './posts.ts';
import { scoreWarnings } from './score-warnings.ts';
import type { Study } from './study.ts';
import { textsOf, trainModel } from './train.ts';

const MANY_FOREIGN = 0.2;

export const sentiment: Analysis<SentimentParams> = {
  ...sentimentSpec,

  run(data, given, outer) {
    const context = pipelineContext(data, outer);
    context.progress('Reading the texts', 0);
    const source = given.source ?? defaultSource(data, (one) => one !== given.testSource);
    const labelColumn = labelColumnOf(data, source, given.label);
    const text = given.text ?? textColumnOf(data, source);
    const params = { ...given, source, text, label: labelColumn ?? given.label };
    const study = studyOf(data, params, labelColumn, during(context, 0, 0.6));
    const { model, parts } = study;
    const scored = scorePosts(data, model, params.seed, during(context, 0.6, 0.95));
    const sourceTexts = Object.values(parts).flatMap(({ rows }) => textsOf(rows));
    if (sourceTexts.length + scored.ids.length === 0) {
      const hint = 'Import some posts or a table of texts, or widen the selection.';
      throw new RoostError('unsuitable', 'There are no texts to score.', hint);
    }
    warnOfWholeSource(data, source, context);
    if (study.restsOnLexicon) warnOfLanguage(data, scored.ids.length, sourceTexts, context);

    const rows = [...parts.train.rows, ...parts.test.rows];
    const cleaned = rows.map((row) => study.clean(row.text));
    const trained = cleaned.slice(0, parts.train.rows.length);
    const seen = [trained, scored.texts].find(({ length }) => length > 0) ?? sourceTexts;
    const { metrics, tables } = evaluate(parts);
    return {
      params: { ...params, ...study.chosen },
      tables: {
        dataset: tableOf({
          row: rows.map(({ row }) => row),
          text: cleaned,
          label: rows.map(({ label }) => label),
        }),
        ...tables,
        terms: tellingTerms(model, seen, during(context, 0.95, 0.96)),
        loss: lossTable(context.events),
        ...moodTables(
          scored,
          readLabelledTexts(data.db).map((post) => post.text),
        ),
      },
      metrics: { ...metrics, scored: scored.ids.length },
      warnings: [...context.warnings, ...scoreWarnings(metrics)],
      model: params.method === 'lexicon' ? model : { ...model, source },
    };
  },
};

function studyOf(
  data: Selection,
  params: Settings,
  labelColumn: string | null,
  context: PipelineContext,
): Study {
  const rest = during(context, 0.1, 1);
  if (params.method === 'lexicon') return lexiconAlone(data, params, labelColumn, rest);
  const dataset = buildDataset(data, params, labelColumn, during(context, 0, 0.1));
  if (!dataset.fromLexicon) return trainModel(dataset, params, rest);
  if (new Set(dataset.train.map(({ label }) => label)).size < 2) {
    const message =
      'The lexicon finds too little variety in these texts to train on, so they are scored by the lexicon alone.';
    context.warn({ code: 'lexicon-alone', message });
    return lexiconAlone(data, params, labelColumn, rest);
  }
  context.warn({
    code: 'lexicon-labels',
    message:
      params.testSource === null
        ? 'The labels come from a lexicon (VADER), so the accuracy is agreement with the lexicon, and not with people.'
        : 'The training labels come from a lexicon (VADER), and not from people.',
  });
  return trainModel(dataset, params, rest);
}

function warnOfWholeSource({ where }: Selection, source: string, { warn }: PipelineContext): void {
  if (where === null || /\bposts\b/i.test(source)) return;
  const message =
    'The selection chooses the posts that are scored. It does not apply to the source, all of which is used.';
  warn({ code: 'selection-scores-only', message });
}

function warnOfLanguage(
  data: Selection,
  posts: number,
  texts: string[],
  context: PipelineContext,
): void {
  const sample =
    posts > 0
      ? languageSample(data, posts)
      : texts.slice(0, 5000).map((text) => ({ text, lang: null }));
  const share = sample.filter(({ text, lang }) => seemsForeign(text, lang)).length / sample.length;
  if (!(share >= MANY_FOREIGN)) return;
  context.warn({
    code: 'not-english',
    message:
      `The lexicon knows only English, and about ${formatPercent(share)} of the texts are ` +
      'in other languages, which it mostly calls neutral. Select the English ones, or ' +
      'train on labelled texts.',
  });
}
