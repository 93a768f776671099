import type { Matrix } from '../pipeline/frame.ts';

/**
 * For each list of words, the mean over its pairs of their normalised pointwise mutual information
 * in documents: log(p(a, b) / p(a)p(b)) / −log p(a, b). It is −1 for words that never meet, 0 for
 * independent ones, and 1 for words that only come together. A list with no pair gets 0.
 */
export function coherenceOf(lists: number[][], { offsets, indices }: Matrix): number[] {
  const rows = offsets.length - 1;
  const rowsWith = new Map(lists.flat().map((word) => [word, [] as number[]]));
  for (let row = 0; row < rows; row++) {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) rowsWith.get(indices[at])?.push(row);
  }
  const npmi = (a: number[], b: number[]) => {
    const both = countShared(a, b);
    if (both === 0 || both === rows) return both === 0 ? -1 : 1;
    return Math.log((both * rows) / (a.length * b.length)) / -Math.log(both / rows);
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
