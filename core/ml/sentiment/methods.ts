import { LEXICON_LABELS } from '../../contract/analyses/sentiment.ts';
import type { ColumnInfo, StageConfig } from '../../contract/pipeline.ts';
import { columnOf } from '../pipeline/columns.ts';
import { fitPipeline } from '../pipeline/fit.ts';
import type { FittedPipeline, PipelineContext, PipelineModel } from '../pipeline/fit.ts';
import { resolveStage } from '../pipeline/registry.ts';
import type { LinearModel } from '../stages/linear/linear-model.ts';
import { textFrame } from './classify.ts';
import { NEUTRAL_WITHIN } from './polarity.ts';

const TEXT: ColumnInfo = { name: 'text', kind: 'text' };
const PRESET_WIDTH = 65_536;
/** With fewer rows, a term that occurs once is too large a part of the evidence to pass over. */
const FEW_ROWS = 1000;
/** How fast the lexicon's confidence rises with the compound score. */
const LEXICON_SLOPE = 5;

export function sentimentModel(fitted: FittedPipeline): PipelineModel {
  return { analysis: 'sentiment', fitted, inputs: [TEXT] };
}

export function presetStages(method: 'hashing' | 'counts', regParam: number): StageConfig[] {
  const counting = { inputCol: 'words', outputCol: 'tf' };
  return [
    { stage: 'CleanText', inputCol: 'text', outputCol: 'clean', wordsOnly: true },
    { stage: 'Tokenizer', inputCol: 'clean', outputCol: 'words' },
    method === 'hashing'
      ? { stage: 'HashingTF', ...counting, numFeatures: PRESET_WIDTH }
      : { stage: 'CountVectorizer', ...counting, vocabSize: PRESET_WIDTH },
    { stage: 'IDF', inputCol: 'tf', outputCol: 'features', minDocFreq: 5 },
    { stage: 'LogisticRegression', regParam, maxIter: 100, weightCol: 'weight' },
  ];
}

/** The lexicon's scores must not be features where they also gave the labels. */
export function defaultStages(rows: number, regParam: number, withLexicon: boolean): StageConfig[] {
  const weighted = (column: string, minDF: number): StageConfig[] => {
    const inPlace = { inputCol: column, outputCol: column };
    return [
      { stage: 'CountVectorizer', ...inPlace, minDF: rows < FEW_ROWS ? 1 : minDF, sublinear: true },
      { stage: 'IDF', ...inPlace },
      { stage: 'Normalizer', ...inPlace },
    ];
  };
  const lexicon = withLexicon ? ['lexicon'] : [];
  return [
    { stage: 'CleanText', inputCol: 'text', outputCol: 'clean' },
    {
      stage: 'TweetTokenizer',
      inputCol: 'clean',
      outputCol: 'words',
      markNegation: true,
      hashtags: 'word',
      numbers: 'placeholder',
    },
    { stage: 'NGram', inputCol: 'words', outputCol: 'words', minN: 1, n: 2 },
    ...weighted('words', 2),
    { stage: 'CharNGram', inputCol: 'clean', outputCol: 'characters', minN: 3, maxN: 5 },
    ...weighted('characters', 5),
    ...lexicon.map((outputCol) => ({ stage: 'LexiconScores', inputCol: 'clean', outputCol })),
    { stage: 'VectorAssembler', inputCols: ['words', 'characters', ...lexicon] },
    {
      stage: 'LogisticRegression',
      regParam,
      standardization: false,
      classWeight: 'balanced',
      // On the lexicon's own labels, further steps only make the same answers surer.
      tol: withLexicon ? 1e-4 : 1e-3,
      weightCol: 'weight',
    },
  ];
}

/**
 * A penalty of 1/(C·n) is the same prior whatever the number of rows. The lexicon's labels follow
 * from the words without noise, so they need less of it than people's.
 */
export function automaticRegParam(rows: number, fromLexicon: boolean): number {
  return Number((1 / ((fromLexicon ? 10 : 0.5) * rows)).toPrecision(2));
}

/**
 * VADER's rule as a model, so that it is saved, applied and explained like any other. The classes
 * score −c, 0.05 and c for the compound score c, so the best of them changes at c = ±0.05.
 */
export function lexiconModel(context: PipelineContext): PipelineModel {
  const scoring = { stage: 'LexiconScores', inputCol: 'text', outputCol: 'features' };
  const { fitted, frame } = fitPipeline(textFrame('text', ['']), [scoring], context);
  const { width, names } = columnOf(frame, 'features', 'vector');
  const coefficients = new Float64Array(3 * width);
  coefficients[0] = -LEXICON_SLOPE;
  coefficients[2 * width] = LEXICON_SLOPE;
  // Compound scores have four decimals, and one of exactly ±0.05 is not neutral.
  const intercepts = Float64Array.of(0, LEXICON_SLOPE * (NEUTRAL_WITHIN - 1e-6), 0);
  const model: LinearModel = { width, names, labels: LEXICON_LABELS, coefficients, intercepts };
  const rule = { config: resolveStage({ stage: 'LogisticRegression' }), model };
  return sentimentModel({ stages: [...fitted.stages, rule] });
}
