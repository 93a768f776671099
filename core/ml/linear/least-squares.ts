import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { costOf } from './moments.ts';
import type { Moments } from './moments.ts';

export interface LeastSquares {
  /** The θ of least cost; the shortest such θ if there are many. */
  optimum: Float64Array;
  cost: number;
  /** G's pseudo-inverse. For z-scored features its diagonal holds the variance inflation factors. */
  inverse: number[][];
  /** Whether the data fixes each coefficient: not so for one that others can stand in for. */
  identified: boolean[];
  /** G's largest eigenvalue, and its smallest above zero. */
  steepest: number;
  flattest: number;
  /** Rows less independent coefficients. */
  freedom: number;
}

const ZERO_EIGENVALUE = 1e-11;

/** Solves Gθ = b through G = VΛVᵀ. */
export function solveLeastSquares(moments: Moments): LeastSquares {
  const size = moments.cross.length;
  const gram = Matrix.from1DArray(size, size, Array.from(moments.gram));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(gram, {
    assumeSymmetric: true,
  });
  const steepest = Math.max(...realEigenvalues);
  const isKept = realEigenvalues.map((value) => value > ZERO_EIGENVALUE * steepest);
  const kept = realEigenvalues.filter((_, k) => isKept[k]);
  const inverse = eigenvectorMatrix
    .mmul(Matrix.diag(realEigenvalues.map((value, k) => (isKept[k] ? 1 / value : 0))))
    .mmul(eigenvectorMatrix.transpose());
  const optimum = Float64Array.from(
    inverse.mmul(Matrix.columnVector(Array.from(moments.cross))).getColumn(0),
  );
  return {
    optimum,
    cost: costOf(moments, optimum),
    inverse: inverse.to2DArray(),
    identified: eigenvectorMatrix
      .to2DArray()
      .map((row) => row.every((weight, k) => isKept[k] || Math.abs(weight) < 1e-6)),
    steepest,
    flattest: Math.min(...kept),
    freedom: moments.rows - kept.length,
  };
}

/**
 * The classical standard error of aᵀθ at the optimum: √(s²·aᵀ(XᵀX)⁻¹a) with s² = RSS / freedom.
 * NaN if the data does not fix it.
 */
export function standardError(solution: LeastSquares, weights: number[]): number {
  const { inverse, identified, cost, freedom } = solution;
  if (freedom < 1 || weights.some((weight, i) => weight !== 0 && !identified[i])) return NaN;
  let spread = 0;
  weights.forEach((a, i) => {
    weights.forEach((b, j) => (spread += a * inverse[i][j] * b));
  });
  return Math.sqrt((2 * cost * spread) / freedom);
}

/** Student's t at 97.5%: closed forms for 1 and 2, then Abramowitz and Stegun 26.7.5. */
export function studentQuantile(freedom: number): number {
  if (freedom === 1) return Math.tan(Math.PI * 0.475);
  if (freedom === 2) return 0.95 / Math.sqrt(2 * 0.975 * 0.025);
  const z = 1.959963984540054;
  const terms = [
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ];
  return terms.reduce((sum, term, k) => sum + term / freedom ** (k + 1), z);
}
