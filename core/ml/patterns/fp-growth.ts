import { FpTree } from './fp-tree.ts';

/**
 * A prefix tree of itemsets: each is its parent, which comes before it, with one more item. Number
 * 0 is the empty set. Every path takes its items in the same order, from rare to common.
 */
export interface Itemsets {
  parents: number[];
  lastItems: number[];
  counts: number[];
}

/** `null` as soon as there are sure to be more than `most`. `whole` may be of a lower count. */
export function fpGrowth(whole: FpTree, minCount: number, most: number): Itemsets | null {
  const found: Itemsets = { parents: [0], lastItems: [-1], counts: [0] };
  const scratch = {
    sums: new Uint32Array(whole.items.length),
    path: new Uint32Array(whole.items.length),
  };
  const grow = (tree: FpTree, parent: number, size: number): boolean => {
    for (let rank = 0; rank < tree.items.length; rank++) {
      if (tree.supports[rank] < minCount) continue;
      // Every subset of a frequent set is frequent too.
      if (found.counts.length > most || 2 ** size - 1 > most) return false;
      const itemset = found.parents.push(parent) - 1;
      found.lastItems.push(tree.items[rank]);
      found.counts.push(tree.supports[rank]);
      const conditional = conditionalTree(tree, rank, minCount, scratch);
      if (conditional && !grow(conditional, itemset, size + 1)) return false;
    }
    return true;
  };
  return grow(whole, 0, 1) ? found : null;
}

/** The tree of the paths above one item, or `null` if nothing is frequent there. */
function conditionalTree(
  tree: FpTree,
  rank: number,
  minCount: number,
  { sums, path }: { sums: Uint32Array; path: Uint32Array },
): FpTree | null {
  const { firsts, nexts, parents, ranks, counts } = tree;
  const met: number[] = [];
  let steps = 0;
  for (let leaf = firsts[rank]; leaf !== 0; leaf = nexts[leaf]) {
    for (let node = parents[leaf]; node !== 0; node = parents[node], steps++) {
      if (sums[ranks[node]] === 0) met.push(ranks[node]);
      sums[ranks[node]] += counts[leaf];
    }
  }
  const kept = met.filter((above) => sums[above] >= minCount).sort((a, b) => a - b);
  const supports = kept.map((above) => sums[above]);
  for (const above of met) sums[above] = 0;
  if (kept.length === 0) return null;

  const items = kept.map((above) => tree.items[above]);
  const conditional = new FpTree(items, supports, Math.min(steps, 2 ** kept.length));
  // Until they are cleared again, the sums stand for the new ranks, counted from 1.
  kept.forEach((above, at) => (sums[above] = at + 1));
  for (let leaf = firsts[rank]; leaf !== 0; leaf = nexts[leaf]) {
    let length = 0;
    for (let node = parents[leaf]; node !== 0; node = parents[node]) {
      if (sums[ranks[node]] > 0) path[length++] = sums[ranks[node]] - 1;
    }
    conditional.insert(path, length, counts[leaf]);
  }
  for (const above of kept) sums[above] = 0;
  return conditional;
}

/** Ascending. */
export function membersOf({ parents, lastItems }: Itemsets, itemset: number): number[] {
  const members: number[] = [];
  for (let at = itemset; at !== 0; at = parents[at]) members.push(lastItems[at]);
  return members.sort((a, b) => a - b);
}
