import { samplePlaces } from '../cluster/rows.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import type { Random } from '../random.ts';
import { digamma, trigamma } from './gamma.ts';
import { Inference } from './infer.ts';
import type { Topics } from './infer.ts';

export interface OnlineSettings {
  maxIter: number;
  subsamplingRate: number;
  learningOffset: number;
  learningDecay: number;
  optimizeDocConcentration: boolean;
  /** The prior on a topic's words. */
  eta: number;
}

/**
 * Near 1, with the deviation of Spark's Gamma(100, 1/100): three uniform draws have deviation ½.
 */
export function randomLambda(size: number, random: Random): Float64Array {
  return new Float64Array(size).map(() => 1 + (random() + random() + random() - 1.5) / 5);
}

/**
 * Online variational Bayes (Hoffman, Blei and Bach, 2010), changing `topics` in place. As in Spark,
 * an iteration is one batch. Every document must have words. The loss is the batch's, a word.
 */
export function learnOnline(
  topics: Topics,
  documents: Matrix,
  settings: OnlineSettings,
  { random, progress, loss }: Pick<StageContext, 'random' | 'progress' | 'loss'>,
): void {
  const { k, lambda } = topics;
  const { maxIter, eta } = settings;
  const { offsets, values } = documents;
  const rows = offsets.length - 1;
  const batchSize = Math.ceil(settings.subsamplingRate * rows);
  const counts = new Float64Array(lambda.length);
  for (let iteration = 1; iteration <= maxIter; iteration++) {
    const inference = new Inference(topics);
    const meanLogShares = new Float64Array(k);
    let [logLikelihood, words] = [0, 0];
    counts.fill(0);
    samplePlaces(rows, batchSize, random).forEach((row, done) => {
      if (done % 4096 === 0) progress((iteration - 1 + done / batchSize) / maxIter);
      const total = inference.infer(documents, row);
      logLikelihood += inference.collect(documents, row, total, counts);
      for (let at = offsets[row]; at < offsets[row + 1]; at++) words += values[at];
      if (!settings.optimizeDocConcentration) return;
      const whole = digamma(total);
      for (let topic = 0; topic < k; topic++) {
        meanLogShares[topic] += (digamma(inference.gamma[topic]) - whole) / batchSize;
      }
    });
    const rho = (settings.learningOffset + iteration) ** -settings.learningDecay;
    for (let at = 0; at < lambda.length; at++) {
      lambda[at] += rho * (eta + (counts[at] * rows) / batchSize - lambda[at]);
    }
    if (settings.optimizeDocConcentration) stepAlpha(topics.alpha, meanLogShares, rho);
    loss(iteration, -logLikelihood / words);
  }
}

/** A Newton step of size rho, unless it would leave some α at or below 0 (Blei, Ng and Jordan). */
function stepAlpha(alpha: Float64Array, meanLogShares: Float64Array, rho: number): void {
  const sum = (values: Float64Array) => values.reduce((total, value) => total + value, 0);
  const whole = digamma(sum(alpha));
  const gradient = alpha.map((value, topic) => whole - digamma(value) + meanLogShares[topic]);
  const q = alpha.map((value) => -trigamma(value));
  const b =
    sum(gradient.map((value, topic) => value / q[topic])) /
    (1 / trigamma(sum(alpha)) + sum(q.map((value) => 1 / value)));
  const next = alpha.map((value, topic) => value - (rho * (gradient[topic] - b)) / q[topic]);
  if (next.every((value) => value > 0 && value < Infinity)) alpha.set(next);
}
