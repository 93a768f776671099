import { MatrixBuilder } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { Random } from '../random.ts';
import { topicShares, topicTotals } from './infer.ts';
import type { Topics } from './infer.ts';

/**
 * By document completion: one word of each document is hidden, and predicted from the topics of the
 * rest. The baseline is a single topic, with every word at its overall share. Null with no document
 * of two different words.
 */
export function heldOutPerplexity(topics: Topics, documents: Matrix, random: Random) {
  const { offsets, indices, values, width } = documents;
  const shown = new MatrixBuilder(width);
  const hidden: number[] = [];
  for (let row = 0; row < offsets.length - 1; row++) {
    const [from, to] = [offsets[row], offsets[row + 1]];
    if (to - from < 2) continue;
    const pick = from + Math.floor(random() * (to - from));
    hidden.push(indices[pick]);
    for (let at = from; at < to; at++) if (at !== pick) shown.add(indices[at], values[at]);
    shown.endRow();
  }
  if (hidden.length === 0) return { perplexity: null, baselinePerplexity: null };

  const { k, lambda } = topics;
  const shares = topicShares(topics, shown.finish());
  const totals = topicTotals(topics);
  const whole = totals.reduce((sum, total) => sum + total, 0);
  const perplexityOf = (chanceThrough: (topic: number, word: number, row: number) => number) => {
    const logs = hidden.map((word, row) =>
      Math.log(totals.reduce((sum, _, topic) => sum + chanceThrough(topic, word, row), 0)),
    );
    return Math.exp(-logs.reduce((sum, value) => sum + value, 0) / logs.length);
  };
  return {
    perplexity: perplexityOf(
      (topic, word, row) => (shares[row * k + topic] * lambda[word * k + topic]) / totals[topic],
    ),
    baselinePerplexity: perplexityOf((topic, word) => lambda[word * k + topic] / whole),
  };
}
