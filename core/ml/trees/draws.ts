import { RoostError } from '../../contract/errors.ts';
import type { Random } from '../random.ts';

/**
 * How often each row is drawn: Poisson with replacement, else Bernoulli. Never none that weighs.
 */
export function drawRows(
  weights: Float64Array,
  rate: number,
  withReplacement: boolean,
  random: Random,
): Uint8Array {
  const copies = new Uint8Array(weights.length);
  if (!withReplacement && rate === 1) return copies.fill(1);
  const chanceOfNone = Math.exp(-rate);
  for (let row = 0; row < copies.length; row++) {
    if (!withReplacement) copies[row] = Number(random() < rate);
    else for (let product = random(); product > chanceOfNone; product *= random()) copies[row]++;
  }
  if (copies.some((count, row) => count * weights[row] > 0)) return copies;
  const usable = [...weights.keys()].filter((row) => weights[row] > 0);
  copies[usable[Math.floor(random() * usable.length)]] = 1;
  return copies;
}

/** Spark's featureSubsetStrategy, once `auto` has been settled. */
export function featuresPerNode(strategy: string, width: number): number {
  const name = strategy.trim().toLowerCase();
  if (name === 'all') return width;
  if (name === 'sqrt') return Math.ceil(Math.sqrt(width));
  if (name === 'log2') return Math.max(1, Math.ceil(Math.log2(width)));
  if (name === 'onethird') return Math.ceil(width / 3);
  if (/^[1-9]\d*$/.test(name)) return Math.min(Number(name), width);
  if (Number(name) > 0 && Number(name) <= 1) return Math.ceil(Number(name) * width);
  throw new RoostError(
    'usage',
    `featureSubsetStrategy cannot be "${strategy}".`,
    'Use auto, all, sqrt, log2, onethird, a number of features, or a share such as 0.5.',
  );
}
