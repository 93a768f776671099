import { shuffle } from '../../graph/shuffle.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import type { Random } from '../random.ts';
import { Groups, spellOut } from './groups.ts';

const ROUNDS = 2;
const SWEEPS = 8;
const SWEEPS_AFTER_MERGING = 4;

export function surplusGroups(k: number): number {
  return 2 * k + 8;
}

/**
 * The word counts of k groups of documents, as `[word · k + group]`, from which LDA can start. A
 * sampler given k groups often leaves two subjects in one and another subject in two, so it gets
 * more, and the most alike are then merged. A further round halves each group at random, to part
 * any subjects that are still together.
 */
export function groupedCounts(
  documents: Matrix,
  k: number,
  { random, progress }: Pick<StageContext, 'random' | 'progress'>,
): Float64Array {
  const { offsets, indices, values, width } = documents;
  const vocabulary = new Set(indices).size;
  const spelt = spellOut(documents);
  const many = new Groups(spelt, surplusGroups(k), vocabulary);
  let kept: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    many.groupOf.forEach((group, row) => {
      const half = 2 * kept.indexOf(group) + Number(random() < 0.5);
      many.move(row, round === 0 ? Math.floor(random() * many.count) : half);
    });
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      progress((round + sweep / SWEEPS) / ROUNDS);
      many.sweep(random);
    }
    kept = mergeDownTo(k, many);
  }
  const few = new Groups(spelt, k, vocabulary);
  many.groupOf.forEach((group, row) => few.move(row, kept.indexOf(group)));
  for (let sweep = 0; sweep < SWEEPS_AFTER_MERGING; sweep++) few.sweep(random);
  fillEmptyGroups(few, random);
  const counts = new Float64Array(width * k);
  few.groupOf.forEach((group, row) => {
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      counts[indices[at] * k + group] += values[at];
    }
  });
  return counts;
}

/** A topic that starts with no words never gets any, so it takes half of the largest group. */
function fillEmptyGroups(groups: Groups, random: Random): void {
  const { sizes, groupOf } = groups;
  for (let empty = 0; empty < groups.count; empty++) {
    if (sizes[empty] > 0) continue;
    const largest = sizes.indexOf(Math.max(...sizes));
    const members = new Uint32Array(groupOf.length)
      .map((_, row) => row)
      .filter((row) => groupOf[row] === largest);
    for (const row of shuffle(members, random).subarray(0, members.length >> 1))
      groups.move(row, empty);
  }
}

/** Merges the pair that costs the least likelihood until k groups are left, and lists them. */
function mergeDownTo(k: number, groups: Groups): number[] {
  const { count, uses, width } = groups;
  const wordsOf = (group: number) =>
    new Uint32Array(width).map((_, word) => word).filter((word) => uses[word * count + group] > 0);
  const used = Array.from({ length: count }, (_, group) => wordsOf(group));
  const gains = new Float64Array(count * count);
  let kept = [...used.keys()].filter((group) => groups.sizes[group] > 0);
  const weigh = (a: number, b: number) => {
    gains[a * count + b] = gains[b * count + a] = mergeGain(groups, a, b, used[a]);
  };
  for (const a of kept) for (let b = 0; b < a; b++) weigh(a, b);
  while (kept.length > k) {
    let [into, from] = kept;
    for (const a of kept) {
      for (const b of kept) {
        if (a < b && gains[a * count + b] > gains[into * count + from]) [into, from] = [a, b];
      }
    }
    groups.groupOf.forEach((group, row) => group === from && groups.move(row, into));
    used[into] = wordsOf(into);
    kept = kept.filter((group) => group !== from);
    for (const other of kept) if (other !== into) weigh(other, into);
  }
  return kept;
}

/**
 * The change in the log-likelihood, to which only words that both groups use add. It has no priors:
 * they reward any large merger, and would leave long texts in one giant group.
 */
function mergeGain(groups: Groups, a: number, b: number, wordsOfA: Uint32Array): number {
  const { count, uses, words, sizes } = groups;
  const joined = (x: number, y: number) => x * Math.log1p(y / x) + y * Math.log1p(x / y);
  let gain = joined(sizes[a], sizes[b]) - joined(words[a], words[b]);
  for (const word of wordsOfA) {
    const theirs = uses[word * count + b];
    if (theirs > 0) gain += joined(uses[word * count + a], theirs);
  }
  return gain;
}
