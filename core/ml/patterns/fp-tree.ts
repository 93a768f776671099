import { mixBits } from '../random.ts';
import { itemsIn } from './baskets.ts';
import type { BasketCounts } from './baskets.ts';

/**
 * Baskets that begin with the same items share a path (Han, Pei and Yin, 2000). Node 0 is the
 * root. Within a tree an item goes by its rank, which is its place in `items`.
 */
export class FpTree {
  readonly items: number[];
  readonly supports: number[];
  /** The nodes of one rank are chained from `firsts[rank]` through `nexts`, ending in 0. */
  readonly firsts: Uint32Array;
  readonly nexts: Uint32Array;
  readonly ranks: Uint32Array;
  readonly parents: Uint32Array;
  readonly counts: Uint32Array;
  /** A hash table from a parent and a rank to the child, by linear probing. */
  private readonly children: Uint32Array;
  private size = 1;

  constructor(items: number[], supports: number[], mostNodes: number) {
    this.items = items;
    this.supports = supports;
    const [room, slots] = [mostNodes + 1, 2 ** Math.ceil(Math.log2(1.5 * mostNodes + 2))];
    // One allocation, since mining makes a great many small trees.
    const memory = new Uint32Array(4 * room + slots + items.length);
    this.nexts = memory.subarray(0, room);
    this.ranks = memory.subarray(room, 2 * room);
    this.parents = memory.subarray(2 * room, 3 * room);
    this.counts = memory.subarray(3 * room, 4 * room);
    this.children = memory.subarray(4 * room, 4 * room + slots);
    this.firsts = memory.subarray(4 * room + slots);
  }

  /** `path` holds ranks from the leaf up, so descending. */
  insert(path: Uint32Array, length: number, count: number): void {
    const { children, parents, ranks } = this;
    const mask = children.length - 1;
    for (let at = length - 1, parent = 0; at >= 0; at--) {
      const rank = path[at];
      let slot = mixBits(Math.imul(parent, 0x9e3779b1) + rank) & mask;
      let node = children[slot];
      while (node !== 0 && (parents[node] !== parent || ranks[node] !== rank)) {
        node = children[(slot = (slot + 1) & mask)];
      }
      if (node === 0) {
        node = children[slot] = this.size++;
        parents[node] = parent;
        ranks[node] = rank;
        this.nexts[node] = this.firsts[rank];
        this.firsts[rank] = node;
      }
      this.counts[node] += count;
      parent = node;
    }
  }
}

/** Ranks the items by falling count, and leaves out those in fewer than `minCount` baskets. */
export function treeOfBaskets(baskets: BasketCounts, minCount: number): FpTree {
  const { offsets, ids, counts } = baskets;
  const supports = new Uint32Array(baskets.items.length);
  counts.forEach((count, basket) => {
    for (let at = offsets[basket]; at < offsets[basket + 1]; at++) supports[ids[at]] += count;
  });
  const items = [...supports.keys()]
    .filter((item) => supports[item] >= minCount)
    .sort((a, b) => supports[b] - supports[a]);
  const rankOf = new Int32Array(supports.length).fill(-1);
  items.forEach((item, rank) => (rankOf[item] = rank));

  const tree = new FpTree(
    items,
    items.map((item) => supports[item]),
    ids.reduce((nodes, item) => nodes + Number(rankOf[item] >= 0), 0),
  );
  const path = new Uint32Array(items.length);
  counts.forEach((count, basket) => {
    let length = 0;
    for (const item of itemsIn(baskets, basket)) {
      if (rankOf[item] >= 0) path[length++] = rankOf[item];
    }
    if (length > 1) path.subarray(0, length).sort().reverse();
    tree.insert(path, length, count);
  });
  return tree;
}
