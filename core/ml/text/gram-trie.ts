import { mixBits } from '../random.ts';

export const ROOT = -1;
const SLOT = 3;
const FULLEST = 0.7;

/**
 * Names runs of integer symbols without making a string for each occurrence. It is a trie whose
 * edges (parent, symbol + 1, child) lie in one open-addressed table.
 */
export class GramTrie {
  private table = new Int32Array(SLOT * 1024);
  private mask = 1023;
  private edges = 0;

  child(parent: number, symbol: number): number | undefined {
    const at = this.slotOf(parent, symbol + 1);
    return this.table[at + 1] === 0 ? undefined : this.table[at + 2];
  }

  add(parent: number, symbol: number, child: number): void {
    if (++this.edges > FULLEST * this.mask) this.grow();
    this.put(parent, symbol + 1, child);
  }

  private slotOf(parent: number, key: number): number {
    const { table, mask } = this;
    let slot = mixBits(Math.imul(parent, 0x9e3779b1) ^ key) & mask;
    for (; ; slot = (slot + 1) & mask) {
      const at = SLOT * slot;
      if (table[at + 1] === 0 || (table[at + 1] === key && table[at] === parent)) return at;
    }
  }

  private put(parent: number, key: number, child: number): void {
    const at = this.slotOf(parent, key);
    this.table[at] = parent;
    this.table[at + 1] = key;
    this.table[at + 2] = child;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(2 * old.length);
    this.mask = 2 * this.mask + 1;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 1] !== 0) this.put(old[at], old[at + 1], old[at + 2]);
    }
  }
}
