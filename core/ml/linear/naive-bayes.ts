import { addScaledRow, rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import { classTotals, spreadOf } from './examples.ts';
import type { Examples, LinearMap } from './examples.ts';

/** The score of a class that had no rows: never the best, yet finite. */
const NEVER = -1e30;
/** Spark adds this share of the largest variance to every variance. */
const VARIANCE_FLOOR = 1e-9;

/** Without smoothing a probability can be 0, whose logarithm would turn sums into NaN. */
const safeLog = (value: number) => Math.log(Math.max(value || 0, 1e-300));
const sumOf = (values: Float64Array) => values.reduce((sum, value) => sum + value, 0);

/** The three kinds that count features all give log scores that are linear in them. */
export function fitCountingBayes(
  examples: Examples,
  classes: number,
  kind: 'multinomial' | 'bernoulli' | 'complement',
  smoothing: number,
): LinearMap {
  const { features, targets, weights } = examples;
  const { width } = features;
  const coefficients = new Float64Array(classes * width);
  for (let row = 0; row < targets.length; row++) {
    if (weights[row] > 0)
      addScaledRow(features, row, weights[row], coefficients, targets[row] * width);
  }
  const overall = new Float64Array(width);
  coefficients.forEach((sum, at) => (overall[at % width] += sum));
  const totals = classTotals(examples, classes);
  const all = sumOf(totals) + smoothing * totals.filter((total) => total > 0).length;

  const intercepts = totals.map((total, k) => {
    if (total === 0) return NEVER;
    const own = coefficients.subarray(k * width, (k + 1) * width);
    const prior = Math.log((total + smoothing) / all);
    if (kind === 'bernoulli') {
      const shares = own.map((sum) => (sum + smoothing) / (total + 2 * smoothing));
      const absent = shares.map((share) => safeLog(1 - share));
      own.set(shares.map((share, j) => safeLog(share) - absent[j]));
      return prior + sumOf(absent);
    }
    const sums = kind === 'complement' ? overall.map((sum, j) => sum - own[j]) : own;
    const whole = sumOf(sums) + width * smoothing;
    const sign = kind === 'complement' ? -1 : 1;
    own.set(sums.map((sum) => sign * safeLog((sum + smoothing) / whole)));
    return kind === 'complement' ? 0 : prior;
  });
  return { coefficients, intercepts };
}

export interface GaussianClass {
  prior: number;
  mean: Float64Array;
  variance: Float64Array;
}

export function fitGaussianBayes(examples: Examples, classes: number): (GaussianClass | null)[] {
  const { features, targets, weights } = examples;
  const overall = spreadOf(features, weights);
  const floor = VARIANCE_FLOOR * (overall.variance.reduce((a, b) => Math.max(a, b), 0) || 1);
  return Array.from(classTotals(examples, classes), (total, k) => {
    if (total === 0) return null;
    const own = weights.map((weight, row) => (targets[row] === k ? weight : 0));
    const { mean, variance } = spreadOf(features, own);
    return {
      prior: Math.log(total / overall.total),
      mean,
      variance: variance.map((v) => v + floor),
    };
  });
}

/**
 * ln prior − ½Σ((x − μ)²/σ² + ln σ²), as Spark has it. The sum starts from a row of zeros
 * and corrects for the entries, except where 0 is so far from μ that this would lose digits.
 */
export function gaussianScores(features: Matrix, classes: (GaussianClass | null)[]): Float64Array {
  const { width, offsets, indices, values } = features;
  const rows = rowCount(features);
  const scores = new Float64Array(rows * classes.length).fill(NEVER);
  const held = new Float64Array(width);
  classes.forEach((fitted, k) => {
    if (!fitted) return;
    const { prior, mean, variance } = fitted;
    const atZero = mean.map((centre, j) => centre ** 2 / variance[j]);
    const far = Uint32Array.from(mean.keys()).filter((j) => atZero[j] > 1);
    const base = sumOf(atZero.map((term, j) => (term > 1 ? 0 : term) + Math.log(variance[j])));
    for (let row = 0; row < rows; row++) {
      let sum = base;
      for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
        const j = indices[at];
        if (atZero[j] > 1) held[j] = values[at];
        else sum += (values[at] - mean[j]) ** 2 / variance[j] - atZero[j];
      }
      for (const j of far) {
        sum += (held[j] - mean[j]) ** 2 / variance[j];
        held[j] = 0;
      }
      scores[row * classes.length + k] = prior - sum / 2;
    }
  });
  return scores;
}
