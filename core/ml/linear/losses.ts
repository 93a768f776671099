import type { RowLoss } from './row-pass.ts';

export const squaredLoss: RowLoss = (margins, target) => {
  margins[0] -= target;
  return (margins[0] * margins[0]) / 2;
};

/** For the targets 0 and 1, with the corner rounded off by a parabola for `width` either way. */
export function hingeLoss(width: number): RowLoss {
  return (margins, target) => {
    const sign = 2 * target - 1;
    const shortfall = 1 - sign * margins[0];
    const steepness = Math.max(0, Math.min(1, (shortfall + width) / (2 * width)));
    margins[0] = -sign * steepness;
    return steepness < 1 ? width * steepness * steepness : shortfall;
  };
}

/** ln(1 + e^−z) for the signed margin z, in a form that cannot overflow. */
export const logLoss: RowLoss = (margins, target) => {
  const sign = 2 * target - 1;
  const z = sign * margins[0];
  const small = Math.exp(-Math.abs(z));
  margins[0] = (-sign * (z > 0 ? small : 1)) / (1 + small);
  return Math.log1p(small) + Math.max(0, -z);
};

export function softmaxLoss(classes: number): RowLoss {
  return (margins, target) => {
    const own = margins[target];
    const loss = softmax(margins, 0, classes) - own;
    margins[target] -= 1;
    return loss;
  };
}

/** Turns `scores[start … end]` into probabilities, and gives ln Σ e^score. */
export function softmax(scores: Float64Array, start: number, end: number): number {
  let most = -Infinity;
  for (let at = start; at < end; at++) if (scores[at] > most) most = scores[at];
  let sum = 0;
  for (let at = start; at < end; at++) sum += scores[at] = Math.exp(scores[at] - most);
  for (let at = start; at < end; at++) scores[at] /= sum;
  return most + Math.log(sum);
}
