import type { Matrix } from '../pipeline/frame.ts';
import { Growing } from './growing.ts';

/** Builds a matrix row by row. Within a row, add in ascending order of index. */
export class MatrixBuilder {
  private readonly width: number;
  private readonly offsets = new Growing(Uint32Array);
  private readonly indices = new Growing(Uint32Array);
  private readonly values = new Growing(Float64Array);

  constructor(width: number) {
    this.width = width;
    this.offsets.push(0);
  }

  /** A zero is not stored. */
  add(index: number, value: number): void {
    if (value === 0) return;
    this.indices.push(index);
    this.values.push(value);
  }

  endRow(): void {
    this.offsets.push(this.indices.length);
  }

  addRow(dense: ArrayLike<number>): void {
    for (let index = 0; index < dense.length; index++) this.add(index, dense[index]);
    this.endRow();
  }

  finish(): Matrix {
    const [offsets, indices] = [this.offsets.finish(), this.indices.finish()];
    return { width: this.width, offsets, indices, values: this.values.finish() };
  }
}

export function rowCount(matrix: { offsets: Uint32Array }): number {
  return matrix.offsets.length - 1;
}

/** `values` holds whole rows, one after another. It is not copied, and its zeros are stored. */
export function denseMatrix(values: Matrix['values'], width: number): Matrix {
  const offsets = new Uint32Array(width === 0 ? 1 : values.length / width + 1);
  const indices = new Uint32Array(values.length);
  for (let row = 1, at = 0; row < offsets.length; row++) {
    for (let index = 0; index < width; index++) indices[at++] = index;
    offsets[row] = at;
  }
  return { width, offsets, indices, values };
}

export function matrixOfRows(rows: ArrayLike<number>[], width = rows[0]?.length ?? 0): Matrix {
  const builder = new MatrixBuilder(width);
  for (const row of rows) builder.addRow(row);
  return builder.finish();
}

export function denseRow(
  { width, offsets, indices, values }: Matrix,
  row: number,
  into: Float64Array = new Float64Array(width),
): Float64Array {
  into.fill(0);
  for (let at = offsets[row]; at < offsets[row + 1]; at++) into[indices[at]] = values[at];
  return into;
}

/** The row times `weights[start … start + width]`. */
export function rowDot(matrix: Matrix, row: number, weights: Float64Array, start = 0): number {
  const { offsets, indices, values } = matrix;
  let sum = 0;
  for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
    sum += values[at] * weights[start + indices[at]];
  }
  return sum;
}

/** Adds `factor` times the row to `into[start … start + width]`. */
export function addScaledRow(
  matrix: Matrix,
  row: number,
  factor: number,
  into: Float64Array,
  start = 0,
): void {
  const { offsets, indices, values } = matrix;
  for (let at = offsets[row], end = offsets[row + 1]; at < end; at++) {
    into[start + indices[at]] += factor * values[at];
  }
}

/** Of each column, counting the zeros that are not stored and leaving out missing values (NaN). */
export interface ColumnStatistics {
  mean: Float64Array;
  /** Dividing by n − 1. It is exactly 0 for a constant column. */
  deviation: Float64Array;
  least: Float64Array;
  most: Float64Array;
  missing: Uint32Array;
}

export function columnStatistics(matrix: Matrix): ColumnStatistics {
  const { width, indices, values } = matrix;
  const rows = rowCount(matrix);
  const [stored, missing] = [new Uint32Array(width), new Uint32Array(width)];
  const [mean, deviation] = [new Float64Array(width), new Float64Array(width)];
  const least = new Float64Array(width).fill(Infinity);
  const most = new Float64Array(width).fill(-Infinity);
  for (let at = 0; at < values.length; at++) {
    const column = indices[at];
    const value = values[at];
    stored[column]++;
    if (Number.isNaN(value)) missing[column]++;
    else mean[column] += value;
    if (value < least[column]) least[column] = value;
    if (value > most[column]) most[column] = value;
  }
  for (let column = 0; column < width; column++) {
    if (stored[column] < rows || missing[column] === rows) {
      least[column] = Math.min(least[column], 0);
      most[column] = Math.max(most[column], 0);
    }
    const constant = least[column] === most[column];
    mean[column] = constant ? least[column] : mean[column] / (rows - missing[column]);
  }
  for (let at = 0; at < values.length; at++) {
    const distance = values[at] - mean[indices[at]];
    if (!Number.isNaN(distance)) deviation[indices[at]] += distance * distance;
  }
  for (let column = 0; column < width; column++) {
    const squares = deviation[column] + (rows - stored[column]) * mean[column] ** 2;
    deviation[column] = Math.sqrt(squares / Math.max(rows - missing[column] - 1, 1));
  }
  return { mean, deviation, least, most, missing };
}
