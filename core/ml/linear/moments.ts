/**
 * All that least squares needs to know of m rows. X has a leading column of ones, so index 0 is the
 * intercept.
 */
export interface Moments {
  rows: number;
  /** G = XᵀX / m, row by row. */
  gram: Float64Array;
  /** b = Xᵀy / m. */
  cross: Float64Array;
  /** yᵀy / m. */
  squares: number;
}

const BLOCK_ROWS = 1024;

/**
 * One pass over the rows. Each entry is summed apart from all others, so a subset of the columns
 * gives exactly the sub-matrix that `subsetMoments` cuts out.
 */
export function computeMoments(
  features: Float64Array[],
  target: Float64Array,
  rows: Uint32Array,
): Moments {
  const size = features.length + 1;
  const sources = [...features, target];
  const blocks = Array.from({ length: size + 1 }, () => new Float64Array(BLOCK_ROWS).fill(1));
  const sums = blocks.map(() => new Float64Array(size + 1));

  for (let first = 0; first < rows.length; first += BLOCK_ROWS) {
    const length = Math.min(BLOCK_ROWS, rows.length - first);
    sources.forEach((source, column) => {
      const block = blocks[column + 1];
      for (let row = 0; row < length; row++) block[row] = source[rows[first + row]];
    });
    for (let i = 0; i <= size; i++) {
      for (let j = 0; j <= i; j++) sums[i][j] += dot(blocks[i], blocks[j], length);
    }
  }

  const mean = (i: number, j: number) => sums[Math.max(i, j)][Math.min(i, j)] / rows.length;
  return {
    rows: rows.length,
    gram: new Float64Array(size * size).map((_, at) => mean(Math.floor(at / size), at % size)),
    cross: new Float64Array(size).map((_, i) => mean(size, i)),
    squares: mean(size, size),
  };
}

/** Keeps the intercept and the features at the given positions, counted from 0. */
export function subsetMoments(moments: Moments, features: number[]): Moments {
  const size = moments.cross.length;
  const kept = [0, ...features.map((feature) => feature + 1)];
  return {
    ...moments,
    gram: Float64Array.from(kept.flatMap((i) => kept.map((j) => moments.gram[i * size + j]))),
    cross: Float64Array.from(kept, (i) => moments.cross[i]),
  };
}

/** Writes ∇J = Gθ − b into `gradient`, and gives J = (θᵀGθ − 2θᵀb + yᵀy/m) / 2. */
export function costAndGradient(
  { gram, cross, squares }: Moments,
  theta: Float64Array,
  gradient: Float64Array,
): number {
  const size = cross.length;
  // Four sums at a time, so that no addition waits for the one before; the last may repeat.
  // G is symmetric, so its columns serve as its rows.
  for (let a = 0; a < size; a += 4) {
    const b = Math.min(a + 1, size - 1);
    const c = Math.min(a + 2, size - 1);
    const d = Math.min(a + 3, size - 1);
    let slopeA = -cross[a];
    let slopeB = -cross[b];
    let slopeC = -cross[c];
    let slopeD = -cross[d];
    for (let j = 0, at = 0; j < size; j++, at += size) {
      const value = theta[j];
      slopeA += gram[at + a] * value;
      slopeB += gram[at + b] * value;
      slopeC += gram[at + c] * value;
      slopeD += gram[at + d] * value;
    }
    gradient[a] = slopeA;
    gradient[b] = slopeB;
    gradient[c] = slopeC;
    gradient[d] = slopeD;
  }
  let doubled = squares;
  for (let i = 0; i < size; i++) doubled += theta[i] * (gradient[i] - cross[i]);
  // Rounding can take a perfect fit just below zero.
  return Math.max(0, doubled / 2);
}

export function costOf(moments: Moments, theta: Float64Array): number {
  return costAndGradient(moments, theta, new Float64Array(theta.length));
}

export function dot(a: Float64Array, b: Float64Array, length = a.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[i] * b[i];
  return sum;
}
