import { MatrixBuilder, rowCount } from '../features/matrix.ts';
import type { Matrix } from '../pipeline/frame.ts';

export function transpose(matrix: Matrix): Matrix {
  const offsets = new Uint32Array(matrix.width + 1);
  for (const column of matrix.indices) offsets[column + 1]++;
  for (let column = 0; column < matrix.width; column++) offsets[column + 1] += offsets[column];
  const next = offsets.slice();
  const indices = new Uint32Array(matrix.indices.length);
  const values = new Float64Array(indices.length);
  const width = rowCount(matrix);
  for (let row = 0; row < width; row++) {
    for (let at = matrix.offsets[row]; at < matrix.offsets[row + 1]; at++) {
      const to = next[matrix.indices[at]]++;
      indices[to] = row;
      values[to] = matrix.values[at];
    }
  }
  return { width, offsets, indices, values };
}

/** The same shape with each entry replaced. One that becomes 0 is dropped. */
export function mapEntries(
  matrix: Matrix,
  replace: (value: number, row: number, column: number, at: number) => number,
): Matrix {
  const { offsets, indices, values } = matrix;
  const builder = new MatrixBuilder(matrix.width);
  for (let row = 0; row < rowCount(matrix); row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      builder.add(indices[at], replace(values[at], row, indices[at], at));
    }
    builder.endRow();
  }
  return builder.finish();
}

export function rowSize({ offsets }: Matrix, row: number): number {
  return offsets[row + 1] - offsets[row];
}

export function columnsIn({ offsets, indices }: Matrix, row: number): Uint32Array {
  return indices.subarray(offsets[row], offsets[row + 1]);
}

export function hasEntry({ offsets, indices }: Matrix, row: number, column: number): boolean {
  let low = offsets[row];
  let high = offsets[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (indices[middle] === column) return true;
    if (indices[middle] < column) low = middle + 1;
    else high = middle;
  }
  return false;
}

export function sharedColumns(matrix: Matrix, a: number, b: number): number[] {
  const [short, long] = rowSize(matrix, a) < rowSize(matrix, b) ? [a, b] : [b, a];
  const shared: number[] = [];
  for (let at = matrix.offsets[short]; at < matrix.offsets[short + 1]; at++) {
    if (hasEntry(matrix, long, matrix.indices[at])) shared.push(matrix.indices[at]);
  }
  return shared;
}

/** How many rows have each column. */
export function columnSizes({ width, indices }: Matrix): Uint32Array {
  const sizes = new Uint32Array(width);
  for (const column of indices) sizes[column]++;
  return sizes;
}

export function columnSums({ width, indices, values }: Matrix): Float64Array {
  const sums = new Float64Array(width);
  indices.forEach((column, at) => (sums[column] += values[at]));
  return sums;
}

/** Places by falling value, and of equal values the lowest first. */
export function byFalling(values: Uint32Array | Float64Array): Uint32Array {
  return Uint32Array.from(values.keys()).sort((a, b) => values[b] - values[a] || a - b);
}
