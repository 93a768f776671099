import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { RoostError } from '../../contract/errors.ts';
import type { Random } from '../random.ts';
import type { OnProgress } from './rows.ts';

/** A symmetric matrix with no negative eigenvalue, known by its product with a vector. */
export type Operator = (vector: Float64Array) => Float64Array;

export interface Eigenpairs {
  /** Falling. */
  values: number[];
  vectors: Float64Array[];
}

/** Of a residual, as a share of its eigenvalue. */
const TOLERANCE = 1e-13;
/** An eigenvalue below this share of the largest is judged as if it were that large. */
const SMALL = 1e-2;
const MOST_RESTARTS = 500;

/** How many vectors the search holds. A space no larger than this is solved in one pass. */
export function basisSize(k: number): number {
  return 2 * k + 40;
}

/**
 * The `k` largest eigenpairs, by Lanczos with full reorthogonalisation and thick restarts (Wu and
 * Simon, 2000). One start vector sees one direction of a repeated eigenvalue, so a converged answer
 * is accepted only when a fresh start beside it finds nothing larger.
 */
export function largestEigenpairs(
  multiply: Operator,
  size: number,
  k: number,
  random: Random,
  progress: OnProgress,
): Eigenpairs {
  const m = Math.min(size, basisSize(k));
  let basis: Float64Array[] = [];
  let values: number[] = [];
  let next: Float64Array | null = null;
  let [steps, settledSum] = [0, -Infinity];
  const report = () => progress(steps / (m === size ? m : steps + 2 * m));

  for (let restart = 0; restart < MOST_RESTARTS; restart++) {
    const projected = Matrix.zeros(m, m);
    values.forEach((value, at) => projected.set(at, at, value));
    let residual = 0;
    for (let column = basis.length; column < m; column++, steps++) {
      report();
      basis.push(next ?? freshDirection(basis, size, random));
      const product = multiply(basis[column]);
      const { parts, length } = orthonormalise(product, basis);
      parts.forEach((part, row) => projected.set(row, column, part).set(column, row, part));
      next = length > 0 ? product : null;
      residual = length;
    }

    const solved = new EigenvalueDecomposition(projected, { assumeSymmetric: true });
    const all = [...solved.realEigenvalues].reverse();
    const weightsOf = (rank: number) => solved.eigenvectorMatrix.getColumn(m - 1 - rank);
    const converged = all.slice(0, k).every((value, rank) => {
      const error = residual * Math.abs(weightsOf(rank)[m - 1]);
      return m === size || error <= TOLERANCE * Math.max(value, SMALL * all[0]);
    });
    values = all.slice(0, converged ? k : k + Math.floor((m - k) / 4));
    const old = basis;
    basis = values.map((_, rank) => {
      report();
      return combine(old, weightsOf(rank), new Float64Array(size));
    });
    if (!converged) continue;

    const sum = values.reduce((total, value) => total + value, 0);
    if (m === size || sum - settledSum <= TOLERANCE * sum) return { values, vectors: basis };
    settledSum = sum;
    next = null;
  }
  throw new RoostError(
    'unsuitable',
    'The components did not settle.',
    'Try another k, or scale the features first.',
  );
}

function freshDirection(basis: Float64Array[], size: number, random: Random): Float64Array {
  for (;;) {
    const direction = new Float64Array(size).map(() => random() - 0.5);
    if (orthonormalise(direction, basis).length > 0) return direction;
  }
}

/**
 * Takes the basis out of `vector` and scales the rest to length 1. `length` is what it was before
 * scaling, or 0 if only rounding error was left.
 */
function orthonormalise(vector: Float64Array, basis: Float64Array[]) {
  const parts = new Float64Array(basis.length);
  const remove = (from: number) => {
    for (let at = basis.length - 1; at >= Math.max(from, 0); at--) {
      const part = dot(basis[at], vector);
      addScaled(basis[at], -part, vector);
      parts[at] += part;
    }
    return Math.sqrt(dot(vector, vector));
  };
  // The last two hold nearly all of a Lanczos product, so that one whole pass is usually enough.
  let before = remove(basis.length - 2);
  for (let pass = 0; pass < 3 && before > 0; pass++) {
    const length = remove(0);
    if (length > Math.SQRT1_2 * before) {
      for (let at = 0; at < vector.length; at++) vector[at] /= length;
      return { parts, length };
    }
    before = length;
  }
  return { parts, length: 0 };
}

function combine(vectors: Float64Array[], weights: number[], into: Float64Array): Float64Array {
  vectors.forEach((vector, at) => addScaled(vector, weights[at], into));
  return into;
}

function addScaled(vector: Float64Array, factor: number, into: Float64Array): void {
  for (let at = 0; at < vector.length; at++) into[at] += factor * vector[at];
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}
