import { denseMatrix } from '../features/matrix.ts';
import { checkEntries, eachRow, type OnProgress } from '../features/rows.ts';
import type { Matrix, Tokens } from '../pipeline/frame.ts';
import { placesIn } from './vocabulary.ts';

export interface WordVectors {
  /** Commonest first. */
  vocabulary: string[];
  /** Those of the words, one after another. */
  vectors: Float32Array;
}

/** As in Spark, an unknown token adds nothing but still counts in the divisor. */
export function meanVectors(
  { terms, offsets, ids }: Tokens,
  { vocabulary, vectors }: WordVectors,
  progress: OnProgress,
): Matrix {
  const size = vectors.length / vocabulary.length;
  const rows = offsets.length - 1;
  checkEntries(rows * size);
  const words = placesIn(vocabulary, terms);
  const means = new Float32Array(rows * size);
  const sum = new Float64Array(size);
  eachRow(rows, progress, (row) => {
    const share = 1 / (offsets[row + 1] - offsets[row]);
    for (let token = offsets[row]; token < offsets[row + 1]; token++) {
      const start = words[ids[token]] * size;
      if (start >= 0) for (let at = 0; at < size; at++) sum[at] += share * vectors[start + at];
    }
    means.set(sum, row * size);
    sum.fill(0);
  });
  return denseMatrix(means, size);
}

/** The other words with the highest cosine to the one at `place`, nearest first. */
export function synonymsOf({ vocabulary, vectors }: WordVectors, place: number, count: number) {
  const size = vectors.length / vocabulary.length;
  const own = vectors.subarray(place * size, (place + 1) * size);
  const length = Math.hypot(...own);
  const nearest: { word: string; similarity: number }[] = [];
  vocabulary.forEach((word, other) => {
    let product = 0;
    let squares = 0;
    for (let at = 0; at < size; at++) {
      const value = vectors[other * size + at];
      product += own[at] * value;
      squares += value * value;
    }
    const similarity = product === 0 ? 0 : product / (length * Math.sqrt(squares));
    const full = nearest.length === count;
    if (other === place || (full && similarity <= nearest[count - 1].similarity)) return;
    if (full) nearest.pop();
    nearest.push({ word, similarity });
    nearest.sort((a, b) => b.similarity - a.similarity);
  });
  return nearest;
}
