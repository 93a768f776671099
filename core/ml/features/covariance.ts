import type { Matrix } from '../pipeline/frame.ts';
import { dot, type Operator } from './lanczos.ts';
import { addScaledRow, rowCount, rowDot } from './matrix.ts';
import { eachRow, type OnProgress } from './rows.ts';

/** A square of this side takes 32 MB. */
export const WIDEST_SQUARE = 2048;

/**
 * The sample covariance of sparse rows, which stay sparse: C = (XᵀX − n·μμᵀ) / (n − 1).
 * XᵀX is formed only if that is cheaper than reading the rows for each of the expected `products`.
 */
export function covarianceOf(
  matrix: Matrix,
  mean: Float64Array,
  products: number,
  progress: OnProgress,
): Operator {
  const { width, offsets } = matrix;
  const rows = rowCount(matrix);
  let pairs = 0;
  for (let row = 0; row < rows; row++) pairs += (offsets[row + 1] - offsets[row]) ** 2 / 2;
  const cheaper = pairs + products * width ** 2 < products * 2 * offsets[rows];
  const square = cheaper && width <= WIDEST_SQUARE ? gramMatrix(matrix, progress) : null;

  return (vector) => {
    const product = new Float64Array(width);
    if (square) {
      square.forEach((line, feature) => (product[feature] = dot(line, vector)));
    } else {
      for (let row = 0; row < rows; row++) {
        addScaledRow(matrix, row, rowDot(matrix, row, vector), product);
      }
    }
    const shift = rows * dot(mean, vector);
    for (let at = 0; at < width; at++) product[at] = (product[at] - shift * mean[at]) / (rows - 1);
    return product;
  };
}

function gramMatrix(matrix: Matrix, progress: OnProgress): Float64Array[] {
  const { width, offsets, indices, values } = matrix;
  const square = Array.from({ length: width }, () => new Float64Array(width));
  eachRow(rowCount(matrix), progress, (row) => {
    const end = offsets[row + 1];
    for (let first = offsets[row]; first < end; first++) {
      const line = square[indices[first]];
      const value = values[first];
      for (let at = first; at < end; at++) line[indices[at]] += value * values[at];
    }
  });
  for (let row = 0; row < width; row++) {
    for (let column = 0; column < row; column++) square[row][column] = square[column][row];
  }
  return square;
}
