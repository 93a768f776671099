import type { Matrix } from '../pipeline/frame.ts';

/** Point i counts the rows whose score is `thresholds[i]` or more. The thresholds fall. */
export interface RocCurve {
  thresholds: Float64Array;
  truePositives: Uint32Array;
  falsePositives: Uint32Array;
  positives: number;
  negatives: number;
}

/**
 * Exact: one point for each distinct score. `positive` is the class that a high score speaks for.
 */
export function rocCurve(
  actual: ArrayLike<number>,
  scores: Float64Array,
  positive: number,
): RocCurve {
  const ofPositives = scores.filter((_, row) => actual[row] === positive).sort();
  const all = scores.slice().sort();
  const thresholds = all.filter((score, at) => score !== all[at + 1]).reverse();
  const countsIn = (sorted: Float64Array) => {
    let below = sorted.length;
    return Uint32Array.from(thresholds, (threshold) => {
      while (below > 0 && sorted[below - 1] >= threshold) below--;
      return sorted.length - below;
    });
  };
  const truePositives = countsIn(ofPositives);
  return {
    thresholds,
    truePositives,
    falsePositives: countsIn(all).map((count, at) => count - truePositives[at]),
    positives: ofPositives.length,
    negatives: all.length - ofPositives.length,
  };
}

export function prCurve({ truePositives, falsePositives, positives }: RocCurve) {
  return {
    recall: Float64Array.from(truePositives, (count) => count / positives),
    precision: Float64Array.from(
      truePositives,
      (count, at) => count / (count + falsePositives[at]),
    ),
  };
}

export function areaUnderRoc(curve: RocCurve): number | null {
  if (curve.positives === 0 || curve.negatives === 0) return null;
  const area = trapezoids(curve.falsePositives, curve.truePositives, 0);
  return area / curve.positives / curve.negatives;
}

/** Spark's: the curve starts at recall 0 with the first precision. It is not average precision. */
export function areaUnderPr(curve: RocCurve): number | null {
  if (curve.positives === 0) return null;
  const { recall, precision } = prCurve(curve);
  return trapezoids(recall, precision, precision[0]);
}

/** One class's score in each row, from a column of probabilities or raw predictions. */
export function scoresOfClass({ offsets, indices, values }: Matrix, label: number): Float64Array {
  const scores = new Float64Array(offsets.length - 1);
  for (let row = 0; row < scores.length; row++) {
    // Indices ascend, so it lies no later than in a full row, where it is found at once.
    let at = Math.min(offsets[row] + label, offsets[row + 1] - 1);
    while (at >= offsets[row] && indices[at] > label) at--;
    if (at >= offsets[row] && indices[at] === label) scores[row] = values[at];
  }
  return scores;
}

/** The area under the line from (0, start) through the points. */
function trapezoids(xs: ArrayLike<number>, ys: ArrayLike<number>, start: number): number {
  let area = 0;
  for (let at = 0; at < xs.length; at++) {
    area += at === 0 ? xs[0] * (ys[0] + start) : (xs[at] - xs[at - 1]) * (ys[at] + ys[at - 1]);
  }
  return area / 2;
}
