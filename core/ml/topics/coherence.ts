import type { Matrix } from '../pipeline/frame.ts';

/**
 * Words that never meet are taken to meet half a time, if chance alone would give more. The usual
 * score of −1 would condemn any two rare words of short texts.
 */
const HALF = 0.5;

/**
 * For each list of words, the mean over its pairs of their normalised pointwise mutual information
 * in documents: log(p(a, b) / p(a)p(b)) / −log p(a, b). It is 0 for independent words, 1 for words
 * that only come together, and below 0 for words that avoid each other. No pair gives 0.
 */
export function coherenceOf(lists: number[][], { offsets, indices }: Matrix): number[] {
  const rows = offsets.length - 1;
  const rowsWith = new Map(lists.flat().map((word) => [word, [] as number[]]));
  for (let row = 0; row < rows; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) rowsWith.get(indices[at])?.push(row);
  }
  const npmi = (a: number[], b: number[]) => {
    const both = countShared(a, b);
    if (both === rows) return 1;
    const expected = (a.length * b.length) / rows;
    if (both === 0 && expected <= HALF) return 0;
    return Math.log((both || HALF) / expected) / -Math.log((both || HALF) / rows);
  };
  return lists.map((words) => {
    const found = words.map((word) => rowsWith.get(word) ?? []);
    const pairs = found.flatMap((a, at) => found.slice(0, at).map((b) => npmi(a, b)));
    return pairs.reduce((sum, value) => sum + value / pairs.length, 0);
  });
}

function countShared(a: number[], b: number[]): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) shared++;
    if (a[i] <= b[j]) i++;
    else j++;
  }
  return shared;
}
