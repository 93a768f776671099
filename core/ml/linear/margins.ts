import { rowCount, rowDot } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { LinearMap } from './examples.ts';

/** Every output of the first row, then of the second, and so on. */
export function marginsOf(features: Matrix, { coefficients, intercepts }: LinearMap): Float64Array {
  const rows = rowCount(features);
  const margins = new Float64Array(rows * intercepts.length);
  for (let row = 0, at = 0; row < rows; row++) {
    for (let k = 0; k < intercepts.length; k++) {
      margins[at++] = intercepts[k] + rowDot(features, row, coefficients, k * features.width);
    }
  }
  return margins;
}

/** A score for each class: a single margin m stands for the two scores −m and m. */
export function classScores(features: Matrix, map: LinearMap): Float64Array {
  const margins = marginsOf(features, map);
  if (map.intercepts.length > 1) return margins;
  const scores = new Float64Array(2 * margins.length);
  for (let row = 0; row < margins.length; row++) {
    scores[2 * row] = -margins[row];
    scores[2 * row + 1] = margins[row];
  }
  return scores;
}

/** The class with the highest score in each row. The first wins a tie. */
export function bestClasses(scores: Float64Array, classes: number): Float64Array {
  const best = new Float64Array(scores.length / classes);
  for (let row = 0, start = 0; row < best.length; row++, start += classes) {
    let top = 0;
    for (let k = 1; k < classes; k++) if (scores[start + k] > scores[start + top]) top = k;
    best[row] = top;
  }
  return best;
}
