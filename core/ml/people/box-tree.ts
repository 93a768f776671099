import type { Dense } from './dense.ts';

const LEAF = 48;

/** A k-d tree. It holds the rows `from … to` of the order that building it leaves. */
export interface BoxTree {
  from: number;
  to: number;
  /** The least and the greatest value in each dimension, by turns. */
  box: number[];
  halves: [BoxTree, BoxTree] | null;
}

/** Reorders `rows`, cutting each box at the mean of the dimension that varies most. */
export function boxTree(dense: Dense, rows: Uint32Array, from = 0, to = rows.length): BoxTree {
  const { size, values } = dense;
  const box: number[] = [];
  let cut = { dimension: 0, mean: 0, spread: -1 };
  for (let dimension = 0; dimension < size; dimension++) {
    let [least, most, sum, spread] = [Infinity, -Infinity, 0, 0];
    for (let at = from; at < to; at++) {
      const value = values[rows[at] * size + dimension];
      if (value < least) least = value;
      if (value > most) most = value;
      sum += value;
    }
    const mean = sum / (to - from);
    for (let at = from; at < to; at++) spread += (values[rows[at] * size + dimension] - mean) ** 2;
    if (spread > cut.spread) cut = { dimension, mean, spread };
    box.push(least, most);
  }
  let middle = from;
  for (let at = from; at < to && to - from > LEAF; at++) {
    const row = rows[at];
    if (values[row * size + cut.dimension] >= cut.mean) continue;
    rows[at] = rows[middle];
    rows[middle++] = row;
  }
  if (middle === from || middle === to) return { from, to, box, halves: null };
  const halves: BoxTree['halves'] = [
    boxTree(dense, rows, from, middle),
    boxTree(dense, rows, middle, to),
  ];
  return { from, to, box, halves };
}

/** For vectors of length 1, cosine = 1 − distance² / 2, and none in the box is nearer than it. */
export function highestCosine({ box }: BoxTree, vector: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < vector.length; i++) {
    const below = box[2 * i] - vector[i];
    const above = vector[i] - box[2 * i + 1];
    // Twice the gap, with no branch to mispredict.
    const gap = below + Math.abs(below) + above + Math.abs(above);
    squares += gap * gap;
  }
  return 1 - squares / 8;
}

/** The product with the box's most favourable corner. */
export function highestProduct({ box }: BoxTree, vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += vector[i] * box[2 * i + Number(vector[i] > 0)];
  return sum;
}
