/** Rows of `size` numbers, one after another. */
export interface Dense {
  size: number;
  values: Float64Array;
}

export function denseRows({ size, values }: Dense): number {
  return values.length / size;
}

export function allRows(dense: Dense): Uint32Array {
  return new Uint32Array(denseRows(dense)).map((_, row) => row);
}

export function vectorAt({ size, values }: Dense, row: number): Float64Array {
  return values.subarray(row * size, (row + 1) * size);
}

export function dotAt({ size, values }: Dense, row: number, vector: Float64Array): number {
  let sum = 0;
  for (let i = 0, at = row * size; i < size; i++) sum += values[at + i] * vector[i];
  return sum;
}

export function lengthAt(dense: Dense, row: number): number {
  return Math.sqrt(dotAt(dense, row, vectorAt(dense, row)));
}

/** Scales each row to length 1, in place. A row of zeros stays so. */
export function normalise(dense: Dense): Dense {
  for (let row = 0; row < denseRows(dense); row++) {
    const length = lengthAt(dense, row) || 1;
    for (let i = 0; i < dense.size; i++) dense.values[row * dense.size + i] /= length;
  }
  return dense;
}

export function pickRows(dense: Dense, rows: Uint32Array): Dense {
  const values = new Float64Array(rows.length * dense.size);
  rows.forEach((row, at) => values.set(vectorAt(dense, row), at * dense.size));
  return { size: dense.size, values };
}
