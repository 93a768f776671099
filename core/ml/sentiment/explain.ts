import { RoostError } from '../../contract/errors.ts';
import type { Explanation } from '../../contract/pipeline.ts';
import type { PipelineContext, PipelineModel } from '../pipeline/fit.ts';
import { seededRandom } from '../random.ts';
import { classifyTexts, logOdds } from './classify.ts';
import { piecesOf } from './pieces.ts';

/** The most characters to score in all. A long text is left out a passage at a time to fit. */
const BUDGET = 60_000;

function cannotEvaluate(): never {
  const message = 'A model with an SQL expression cannot explain a text.';
  throw new RoostError('unsuitable', message, 'Use a sentiment model.');
}

/**
 * By occlusion, which suits any features: a word's weight is how far the predicted label's log odds
 * fall without it. A repeated word is left out everywhere at once, and its uses share the fall.
 */
export function explainText(
  model: PipelineModel,
  text: string,
  evaluate: PipelineContext['evaluate'] = cannotEvaluate,
): Explanation {
  const pieces = piecesOf(text);
  const groups = groupsOf(pieces, Math.max(2, Math.floor(BUDGET / text.length)));
  const without = groups.map((group) =>
    pieces.map((piece, at) => (group.has(at) ? gapFor(pieces, at) : piece)).join(''),
  );
  const context = { random: seededRandom(0), progress() {}, warn() {}, evaluate };
  const verdicts = classifyTexts(model, [text, ...without], context);
  const { labels, probabilities } = verdicts;
  const [best] = verdicts.predicted;
  const weights = new Float64Array(pieces.length);
  groups.forEach((group, at) => {
    const fall = logOdds(verdicts, 0, best) - logOdds(verdicts, at + 1, best);
    for (const piece of group) weights[piece] = fall / group.size;
  });
  return {
    predicted: labels[best],
    probabilities: labels.map((label, k) => ({ label, probability: probabilities[k] })),
    pieces: pieces.map((piece, at) => ({ text: piece, weight: weights[at] })),
  };
}

/** A mark between two words must not leave them joined. */
function gapFor(pieces: string[], at: number): string {
  return /\w$/.test(pieces[at - 1] ?? '') && /^\w/.test(pieces[at + 1] ?? '') ? ' ' : '';
}

function groupsOf(pieces: string[], most: number): Set<number>[] {
  const visible = [...pieces.keys()].filter((at) => pieces[at].trim() !== '');
  const groupBy = (keyOf: (at: number, rank: number) => string | number) => {
    const groups = new Map<string | number, Set<number>>();
    visible.forEach((at, rank) => {
      const key = keyOf(at, rank);
      groups.set(key, (groups.get(key) ?? new Set<number>()).add(at));
    });
    return [...groups.values()];
  };
  const words = groupBy((at) => pieces[at].toLowerCase());
  if (words.length <= most) return words;
  return groupBy((_, rank) => Math.floor((rank * most) / visible.length));
}
