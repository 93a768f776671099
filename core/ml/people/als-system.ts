import { EigenvalueDecomposition, Matrix as Square } from 'ml-matrix';
import { factorise, solve } from '../linear/cholesky.ts';
import type { Triangle } from '../linear/cholesky.ts';
import type { Matrix } from '../pipeline/frame.ts';
import { denseRows, dotAt } from './dense.ts';
import type { Dense } from './dense.ts';

/** A direction with less than this share of the largest is taken as empty. */
const EMPTY = 1e-13;

/** The factors Y of one side, turned so that YᵀY is diagonal. No product x·y changes by turning. */
export interface Basis extends Dense {
  diagonal: Float64Array;
}

export interface Weights {
  regParam: number;
  alpha: number;
}

/** Turns the factors in place. */
export function diagonalise(factors: Dense): Basis {
  const { size, values } = factors;
  const gram = emptyTriangle(size);
  for (let row = 0; row < denseRows(factors); row++) addOuter(gram, factors, row, 1);
  // Heavy regularisation shrinks factors towards underflow, where the decomposition would stall.
  const trace = gram.reduce((sum, row, i) => sum + row[i], 0);
  if (trace < 1e-200) return { size, values: values.fill(0), diagonal: new Float64Array(size) };
  const full = gram.map((row, i) => gram.map((other, j) => (j <= i ? row[j] : other[i]) / trace));
  const eigen = new EigenvalueDecomposition(new Square(full), { assumeSymmetric: true });
  const axes = { size, values: Float64Array.from(eigen.eigenvectorMatrix.transpose().to1DArray()) };
  const diagonal = Float64Array.from(eigen.realEigenvalues, (share) =>
    share > EMPTY ? share * trace : 0,
  );
  const before = new Float64Array(size);
  for (let start = 0; start < values.length; start += size) {
    for (let i = 0; i < size; i++) before[i] = values[start + i];
    for (let i = 0; i < size; i++) values[start + i] = diagonal[i] > 0 ? dotAt(axes, i, before) : 0;
  }
  return { size, values, diagonal };
}

/**
 * Gives what replaces b by A⁻¹b, for a row with n ratings r: A = YᵀY + Σ alpha·r·yyᵀ + regParam·n·I.
 * It holds until the next row is asked for.
 */
export function rowSystems(ratings: Matrix, basis: Basis, { regParam, alpha }: Weights) {
  const { size, diagonal } = basis;
  const { offsets, indices, values } = ratings;
  const matrix = emptyTriangle(size);
  const heads = matrix.map((_, count) => matrix.slice(0, count));
  const sides = matrix.map((_, count) => new Float64Array(count));
  const inverse = new Float64Array(size);
  const scaled = new Float64Array(size);

  const direct = (from: number, count: number) => {
    matrix.forEach((row, i) => (row.fill(0)[i] = diagonal[i]));
    for (let at = from; at < from + count; at++) {
      addOuter(matrix, basis, indices[at], alpha * values[at]);
    }
    const { factor } = factorise(matrix, regParam * count, idle);
    return (b: Float64Array) => b.set(solve(factor, b));
  };

  // Most rows have fewer ratings than factors. With D the diagonal part and W = alpha·r, Woodbury's
  // identity leaves n equations: A⁻¹ = D⁻¹ − D⁻¹Yᵀ(W⁻¹ + YD⁻¹Yᵀ)⁻¹YD⁻¹.
  const short = (from: number, count: number) => {
    for (let i = 0; i < size; i++) {
      inverse[i] = diagonal[i] > 0 ? 1 / (diagonal[i] + regParam * count) : 0;
    }
    for (let a = 0; a < count; a++) {
      const start = indices[from + a] * size;
      for (let i = 0; i < size; i++) scaled[i] = inverse[i] * basis.values[start + i];
      for (let b = 0; b <= a; b++) matrix[a][b] = dotAt(basis, indices[from + b], scaled);
      matrix[a][a] += 1 / (alpha * values[from + a]);
    }
    const { factor } = factorise(heads[count], 0, idle);
    return (b: Float64Array) => {
      for (let i = 0; i < size; i++) b[i] *= inverse[i];
      for (let a = 0; a < count; a++) sides[count][a] = dotAt(basis, indices[from + a], b);
      const z = solve(factor, sides[count]);
      for (let a = 0; a < count; a++) {
        const start = indices[from + a] * size;
        for (let i = 0; i < size; i++) b[i] -= z[a] * inverse[i] * basis.values[start + i];
      }
    };
  };

  return (row: number): ((b: Float64Array) => void) => {
    const count = offsets[row + 1] - offsets[row];
    return (count < size && alpha > 0 ? short : direct)(offsets[row], count);
  };
}

function idle(): void {
  // A system of this size needs no report of progress.
}

function emptyTriangle(size: number): Triangle {
  return Array.from({ length: size }, (_, i) => new Float64Array(i + 1));
}

function addOuter(triangle: Triangle, factors: Dense, row: number, weight: number): void {
  const { size, values } = factors;
  for (let i = 0, start = row * size; i < size; i++) {
    const line = triangle[i];
    const scaled = weight * values[start + i];
    for (let j = 0; j <= i; j++) line[j] += scaled * values[start + j];
  }
}
