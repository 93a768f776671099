import type { SentimentParams } from '../../contract/analyses/sentiment.ts';
import type { PipelineModel } from '../../ml/pipeline/fit.ts';
import type { Parts } from './evaluation.ts';

/** A model, what it made of the source's rows, and how it came about. */
export interface Study {
  model: PipelineModel;
  parts: Parts;
  /** What the model sees of a text. */
  clean(text: string): string;
  /** Whether the lexicon is the model, or gave it its labels. */
  restsOnLexicon: boolean;
  /** The automatic choices that were made. */
  chosen: Partial<SentimentParams>;
}
