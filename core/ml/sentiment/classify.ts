import { RoostError } from '../../contract/errors.ts';
import { denseRow } from '../features/matrix.ts';
import { columnOf } from '../pipeline/columns.ts';
import { applyPipeline } from '../pipeline/fit.ts';
import type { PipelineContext, PipelineModel } from '../pipeline/fit.ts';
import type { Frame } from '../pipeline/frame.ts';

/** A text's character n-grams take some hundred times its own room while it is scored. */
const BATCH = { characters: 500_000, leastPerText: 20 };

export interface Verdicts {
  labels: string[];
  predicted: Float64Array;
  /** Every class of the first text, then of the next. */
  probabilities: Float64Array;
}

export function textFrame(name: string, texts: string[]): Frame {
  const rows = new Uint32Array(texts.length).map((_, row) => row);
  return { rows, columns: new Map([[name, { kind: 'text', values: texts }]]) };
}

export function confidenceOf({ labels, predicted, probabilities }: Verdicts, text: number): number {
  return probabilities[text * labels.length + predicted[text]];
}

/** ln(p / (1 − p)). The other classes are summed, since 1 − p would round to 0 for a sure one. */
export function logOdds({ labels, probabilities }: Verdicts, text: number, label: number): number {
  const own = probabilities.subarray(text * labels.length, (text + 1) * labels.length);
  const others = own.reduce((sum, probability, k) => (k === label ? sum : sum + probability), 0);
  return Math.log(Math.max(own[label], 1e-300) / Math.max(others, 1e-300));
}

/** Applies a model of one text column in batches, so that its features take little memory. */
export function classifyTexts(
  { fitted, inputs }: PipelineModel,
  texts: string[],
  context: PipelineContext,
): Verdicts {
  const { predictionCol, probabilityCol } = fitted.stages.at(-1)?.config ?? { stage: '' };
  const isClassifier = typeof predictionCol === 'string' && typeof probabilityCol === 'string';
  if (!isClassifier || inputs.length !== 1 || inputs[0].kind !== 'text') {
    const message = 'This model does not give probabilities from a text alone.';
    throw new RoostError('unsuitable', message, 'Use a sentiment model.');
  }
  const keep = [predictionCol, probabilityCol];
  let verdicts: Verdicts | undefined;
  let first = 0;
  do {
    const end = batchEnd(texts, first);
    const progress = () => context.progress('Scoring the texts', first / (texts.length || 1));
    const given = textFrame(inputs[0].name, texts.slice(first, end));
    const batch = applyPipeline(given, fitted, { ...context, progress }, keep);
    const guesses = columnOf(batch, predictionCol, 'number');
    const shares = columnOf(batch, probabilityCol, 'vector');
    const { width } = shares;
    verdicts ??= {
      labels: Array.from({ length: width }, (_, k) => guesses.labels?.[k] ?? String(k)),
      predicted: new Float64Array(texts.length),
      probabilities: new Float64Array(texts.length * width),
    };
    for (const [at, row] of batch.rows.entries()) {
      const text = first + row;
      verdicts.predicted[text] = guesses.values[at];
      denseRow(shares, at, verdicts.probabilities.subarray(text * width, (text + 1) * width));
    }
    first = end;
  } while (first < texts.length);
  return verdicts;
}

function batchEnd(texts: string[], first: number): number {
  let end = first;
  for (let size = 0; end < texts.length && size < BATCH.characters; end++) {
    size += Math.max(texts[end].length, BATCH.leastPerText);
  }
  return end;
}
