import { shuffle } from '../../graph/shuffle.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { StageContext } from '../pipeline/stage.ts';
import type { Random } from '../random.ts';
import { logGamma } from './gamma.ts';
import { Groups, SIZE_PRIOR, spellOut, WORD_PRIOR } from './groups.ts';

const SWEEPS = 12;
const SWEEPS_AFTER_MERGING = 4;

export function surplusGroups(k: number): number {
  return 2 * k + 8;
}

/**
 * The word counts of k groups of documents, as `[word · k + group]`, from which LDA can start. A
 * sampler given k groups often leaves two subjects in one and another subject in two, so it gets
 * more, and the most alike are then merged.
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
  many.groupOf.forEach((_, row) => many.move(row, Math.floor(random() * many.count)));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    progress(sweep / SWEEPS);
    many.sweep(random);
  }
  const kept = mergeDownTo(k, many);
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

/** The change in the log marginal likelihood. Only words that both groups use add to it. */
function mergeGain(groups: Groups, a: number, b: number, wordsOfA: Uint32Array): number {
  const { count, uses, words, sizes, priorWords } = groups;
  const joined = (x: number, y: number, prior: number) =>
    logGamma(x + y + prior) + logGamma(prior) - logGamma(x + prior) - logGamma(y + prior);
  let gain = joined(sizes[a], sizes[b], SIZE_PRIOR) - joined(words[a], words[b], priorWords);
  for (const word of wordsOfA) {
    const theirs = uses[word * count + b];
    if (theirs > 0) gain += joined(uses[word * count + a], theirs, WORD_PRIOR);
  }
  return gain;
}
