import type { Matrix } from '../pipeline/frame.ts';
import { digamma, expDigamma } from './gamma.ts';

/** The letters are those of Hoffman, Blei and Bach's online LDA (2010). */
export interface Topics {
  k: number;
  /** The Dirichlet parameters of each topic's words, as `lambda[word · k + topic]`. */
  lambda: Float64Array;
  /** The prior on a document's topics. */
  alpha: Float64Array;
}

const MEAN_CHANGE = 1e-3;
const MOST_ROUNDS = 100;
/** Keeps a word that no topic has seen from dividing by zero. */
const TINY = 1e-100;

export function topicTotals({ k, lambda }: Topics): Float64Array {
  const totals = new Float64Array(k);
  for (let start = 0; start < lambda.length; start += k) {
    for (let topic = 0; topic < k; topic++) totals[topic] += lambda[start + topic];
  }
  return totals;
}

/** The variational E-step, one document at a time. */
export class Inference {
  /** The last document's Dirichlet parameters. */
  readonly gamma: Float64Array;
  private readonly topics: Topics;
  private readonly scales: Float64Array;
  /** exp E[log β], worked out for each word when it is first met. */
  private readonly beta: Float64Array;
  private readonly known: Uint8Array;
  /** exp E[log θ], up to a factor. */
  private readonly theta: Float64Array;
  private readonly pull: Float64Array;

  constructor(topics: Topics) {
    const { k, lambda } = topics;
    this.topics = topics;
    this.scales = topicTotals(topics).map((total) => Math.exp(-digamma(total)));
    this.beta = new Float64Array(lambda.length);
    this.known = new Uint8Array(lambda.length / k);
    [this.gamma, this.theta, this.pull] = [0, 1, 2].map(() => new Float64Array(k));
  }

  /** Sets `gamma`, and gives its sum; or 0 for a document with no words. */
  infer({ offsets, indices, values }: Matrix, row: number): number {
    const { gamma, theta, pull, beta } = this;
    const { k, alpha } = this.topics;
    const from = offsets[row];
    const to = offsets[row + 1];
    let words = 0;
    for (let at = from; at < to; at++) {
      if (!this.known[indices[at]]) this.learn(indices[at]);
      words += values[at];
    }
    if (words === 0) return 0;
    gamma.fill(0);
    theta.fill(1);
    for (
      let round = 0, change = Infinity;
      change > MEAN_CHANGE * k && round < MOST_ROUNDS;
      round++
    ) {
      for (let at = from; at < to; at++) {
        const start = indices[at] * k;
        const factor = values[at] / this.chanceOf(start);
        for (let topic = 0; topic < k; topic++) pull[topic] += factor * beta[start + topic];
      }
      change = 0;
      for (let topic = 0; topic < k; topic++) {
        const next = alpha[topic] + theta[topic] * pull[topic];
        pull[topic] = 0;
        if (next === gamma[topic]) continue;
        change += Math.abs(next - gamma[topic]);
        gamma[topic] = next;
        theta[topic] = expDigamma(next);
      }
    }
    return gamma.reduce((sum, value) => sum + value, 0);
  }

  /**
   * Adds the last document's expected counts to `counts`; gives Σ log Σ exp E[log θβ] of its words.
   */
  collect({ offsets, indices, values }: Matrix, row: number, total: number, counts: Float64Array) {
    const { theta, beta } = this;
    const { k } = this.topics;
    const logScale = digamma(total);
    let logLikelihood = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      const start = indices[at] * k;
      const chance = this.chanceOf(start);
      const factor = values[at] / chance;
      logLikelihood += values[at] * (Math.log(chance) - logScale);
      for (let topic = 0; topic < k; topic++) {
        counts[start + topic] += factor * theta[topic] * beta[start + topic];
      }
    }
    return logLikelihood;
  }

  private chanceOf(start: number): number {
    const { theta, beta } = this;
    let chance = TINY;
    for (let topic = 0; topic < theta.length; topic++) chance += theta[topic] * beta[start + topic];
    return chance;
  }

  private learn(word: number): void {
    const { k, lambda } = this.topics;
    for (let topic = 0; topic < k; topic++) {
      this.beta[word * k + topic] = expDigamma(lambda[word * k + topic]) * this.scales[topic];
    }
    this.known[word] = 1;
  }
}

/** Each document's shares of the topics, row by row. One with no words gets zeros, as in Spark. */
export function topicShares(
  topics: Topics,
  documents: Matrix,
  progress: (fraction: number) => void = () => {},
): Float64Array {
  const { k } = topics;
  const rows = documents.offsets.length - 1;
  const inference = new Inference(topics);
  const shares = new Float64Array(rows * k);
  for (let row = 0; row < rows; row++) {
    if (row % 4096 === 0) progress(row / rows);
    const total = inference.infer(documents, row);
    if (total === 0) continue;
    for (let topic = 0; topic < k; topic++)
      shares[row * k + topic] = inference.gamma[topic] / total;
  }
  return shares;
}
