import { RoostError } from '../../contract/errors.ts';
import type { StageContext } from '../pipeline/stage.ts';
import { huffmanTree } from './huffman.ts';

export interface SkipGramOptions {
  vectorSize: number;
  windowSize: number;
  stepSize: number;
  maxIter: number;
  maxSentenceLength: number;
}

/** Rows of words, each a place in a vocabulary whose `counts` fall, or −1 if it is not in it. */
export interface Corpus {
  offsets: Uint32Array;
  words: Int32Array;
  counts: Uint32Array;
}

const WORDS_BETWEEN_RATES = 10_000;
const WORDS_BETWEEN_REPORTS = 1000;
const LOWEST_RATE_SHARE = 1e-4;
/** Beyond this score a node is taken as decided, and not trained. */
const SATURATED = 6;
const STEPS = 1000;
const SIGMOID = Float64Array.from(
  { length: STEPS },
  (_, step) => 1 / (1 + Math.exp(SATURATED * (1 - (2 * step + 1) / STEPS))),
);
const SURPRISE = SIGMOID.map((probability) => -Math.log(probability));

/**
 * Skip-gram with hierarchical softmax (Mikolov et al., 2013), on Spark's schedule. Gives the words'
 * vectors one after another. The loss is −ln p(word | neighbour), averaged over an epoch.
 */
export function skipGram(
  { offsets, words, counts }: Corpus,
  { vectorSize, windowSize, stepSize, maxIter, maxSentenceLength }: SkipGramOptions,
  context: Pick<StageContext, 'random' | 'progress' | 'loss' | 'warn'>,
): Float32Array {
  const vectors = new Float32Array(counts.length * vectorSize).map(
    () => (context.random() - 0.5) / vectorSize,
  );
  const train = pairTrainer(vectors, counts, vectorSize);
  const total = maxIter * counts.reduce((sum, count) => sum + count, 0);
  let [done, rate] = [0, stepSize];
  for (let epoch = 1; epoch <= maxIter; epoch++) {
    let [loss, pairs] = [0, 0];
    for (const sentence of sentences(offsets, words, maxSentenceLength)) {
      for (let at = 0; at < sentence.length; at++, done++) {
        if (done % WORDS_BETWEEN_REPORTS === 0) context.progress(done / total);
        if (done % WORDS_BETWEEN_RATES === 0) {
          rate = stepSize * Math.max(1 - done / (total + 1), LOWEST_RATE_SHARE);
        }
        const reach = windowSize - Math.floor(context.random() * windowSize);
        const last = Math.min(at + reach, sentence.length - 1);
        for (let near = Math.max(at - reach, 0); near <= last; near++) {
          if (near === at) continue;
          loss += train(sentence[near], sentence[at], rate);
          pairs++;
        }
      }
    }
    if (!Number.isFinite(loss) || !vectors.every(Number.isFinite)) {
      throw new RoostError('unsuitable', 'The word vectors grew without limit.', 'Lower stepSize.');
    }
    const mean = loss / Math.max(pairs, 1);
    context.loss(epoch, mean);
    // Untrained vectors lose ln 2 at each node, which comes to less than ln(2 · words).
    if (epoch === maxIter && mean > 2 * Math.log(2 * counts.length)) {
      const message = 'The word vectors are worse than untrained ones. Lower stepSize.';
      context.warn({ code: 'diverged', message });
    }
  }
  return vectors;
}

function* sentences(offsets: Uint32Array, words: Int32Array, longest: number) {
  for (let row = 1; row < offsets.length; row++) {
    const known = words.subarray(offsets[row - 1], offsets[row]).filter((word) => word >= 0);
    for (let from = 0; from < known.length; from += longest)
      yield known.subarray(from, from + longest);
  }
}

/** One step towards predicting `word` from `neighbour`, which gives the loss before the step. */
function pairTrainer(vectors: Float32Array, counts: Uint32Array, size: number) {
  const { parent, side } = huffmanTree(counts);
  const root = parent.length - 1;
  const inner = new Float32Array(vectors.length);
  const input = new Float64Array(size);
  const change = new Float64Array(size);
  return (neighbour: number, word: number, rate: number): number => {
    const from = neighbour * size;
    for (let at = 0; at < size; at++) input[at] = vectors[from + at];
    let loss = 0;
    for (let node = word; node !== root; node = parent[node]) {
      const start = (parent[node] - counts.length) * size;
      const sign = side[node] === 0 ? 1 : -1;
      let score = 0;
      for (let at = 0; at < size; at++) score += input[at] * inner[start + at];
      score *= sign;
      if (!(Math.abs(score) < SATURATED)) {
        loss += Math.max(-score, 0);
        continue;
      }
      const step = Math.min(Math.floor(((score + SATURATED) * STEPS) / (2 * SATURATED)), STEPS - 1);
      const gradient = sign * (1 - SIGMOID[step]) * rate;
      loss += SURPRISE[step];
      for (let at = 0; at < size; at++) {
        const weight = inner[start + at];
        change[at] += gradient * weight;
        inner[start + at] = weight + gradient * input[at];
      }
    }
    for (let at = 0; at < size; at++) {
      vectors[from + at] += change[at];
      change[at] = 0;
    }
    return loss;
  };
}
