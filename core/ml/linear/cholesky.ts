import { dot } from './moments.ts';

/** A column is collinear if those before it leave no more than this share of it unexplained. */
const COLLINEAR = 1e-11;

/** Row i holds the columns 0 … i of a symmetric or lower triangular matrix. */
export type Triangle = Float64Array[];

/** L with LLᵀ = A + ridge·I, as if the columns listed in `dependent` were not there. */
export function factorise(matrix: Triangle, ridge: number, pulse: () => void) {
  const factor: Triangle = [];
  const dependent: number[] = [];
  matrix.forEach((given, i) => {
    if (i % 32 === 0) pulse();
    const row = given.slice();
    forwardSolve(factor, row, i);
    const left = given[i] + ridge - dot(row, row, i);
    const isDependent = !(left > COLLINEAR * given[i]);
    if (isDependent) dependent.push(i);
    row[i] = isDependent ? Infinity : Math.sqrt(left);
    factor.push(row);
  });
  return { factor, dependent };
}

/** Replaces the first `size` entries of b by those of L⁻¹b. */
export function forwardSolve(factor: Triangle, b: Float64Array, size = b.length): Float64Array {
  for (let i = 0; i < size; i++) b[i] = (b[i] - dot(factor[i], b, i)) / factor[i][i];
  return b;
}

/** (LLᵀ)⁻¹b. */
export function solve(factor: Triangle, b: Float64Array): Float64Array {
  const x = forwardSolve(factor, b.slice());
  for (let i = x.length - 1; i >= 0; i--) {
    const row = factor[i];
    const value = (x[i] /= row[i]);
    for (let j = 0; j < i; j++) x[j] -= row[j] * value;
  }
  return x;
}

export function multiplySymmetric(matrix: Triangle, x: Float64Array, into: Float64Array): void {
  matrix.forEach((row, i) => {
    into[i] = dot(row, x);
    for (let j = 0; j < i; j++) into[j] += row[j] * x[i];
  });
}
