import { addScaledRow, rowDot } from '../features/matrix.ts';
import type { Examples } from './examples.ts';

/** Gives a row's loss, and replaces each of its margins by the loss's slope in that margin. */
export type RowLoss = (margins: Float64Array, target: number) => number;

/** Output k of feature j is at `j·stride + k`, so that a feature's outputs share a cache line. */
export interface Interleaved {
  coefficients: Float64Array;
  intercepts: Float64Array;
}

/** Several outputs are summed three at a time, in registers, so their number is rounded up. */
export function strideFor(outputs: number): number {
  return outputs === 1 ? 1 : 3 * Math.ceil(outputs / 3);
}

/** Gives the weighted sum of the rows' losses, and writes its gradient into `slopes`. */
export function sumLosses(
  examples: Examples,
  rowLoss: RowLoss,
  map: Interleaved,
  slopes: Interleaved,
): number {
  slopes.coefficients.fill(0);
  slopes.intercepts.fill(0);
  return (map.intercepts.length === 1 ? sumOfOne : sumOfMany)(examples, rowLoss, map, slopes);
}

function sumOfOne(examples: Examples, rowLoss: RowLoss, map: Interleaved, slopes: Interleaved) {
  const { features, targets, weights } = examples;
  const margins = new Float64Array(1);
  let sum = 0;
  for (let row = 0; row < targets.length; row++) {
    if (weights[row] === 0) continue;
    margins[0] = map.intercepts[0] + rowDot(features, row, map.coefficients);
    sum += weights[row] * rowLoss(margins, targets[row]);
    const slope = weights[row] * margins[0];
    if (slope === 0) continue;
    slopes.intercepts[0] += slope;
    addScaledRow(features, row, slope, slopes.coefficients);
  }
  return sum;
}

function sumOfMany(examples: Examples, rowLoss: RowLoss, map: Interleaved, slopes: Interleaved) {
  const { targets, weights } = examples;
  const { offsets, indices, values } = examples.features;
  const { coefficients, intercepts } = map;
  const gradient = slopes.coefficients;
  const stride = intercepts.length;
  const margins = new Float64Array(stride);
  let sum = 0;
  for (let row = 0; row < targets.length; row++) {
    const weight = weights[row];
    if (weight === 0) continue;
    const start = offsets[row];
    const end = offsets[row + 1];
    for (let k = 0; k < stride; k += 3) {
      let a = intercepts[k];
      let b = intercepts[k + 1];
      let c = intercepts[k + 2];
      for (let at = start; at < end; at++) {
        const value = values[at];
        const place = indices[at] * stride + k;
        a += value * coefficients[place];
        b += value * coefficients[place + 1];
        c += value * coefficients[place + 2];
      }
      margins[k] = a;
      margins[k + 1] = b;
      margins[k + 2] = c;
    }
    sum += weight * rowLoss(margins, targets[row]);
    for (let k = 0; k < stride; k += 3) {
      const a = weight * margins[k];
      const b = weight * margins[k + 1];
      const c = weight * margins[k + 2];
      slopes.intercepts[k] += a;
      slopes.intercepts[k + 1] += b;
      slopes.intercepts[k + 2] += c;
      for (let at = start; at < end; at++) {
        const value = values[at];
        const place = indices[at] * stride + k;
        gradient[place] += value * a;
        gradient[place + 1] += value * b;
        gradient[place + 2] += value * c;
      }
    }
  }
  return sum;
}
