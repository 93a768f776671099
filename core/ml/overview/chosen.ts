import { countCodes, keysIn } from './coded.ts';
import type { Coded, Mask } from './coded.ts';

/** Some posts, whose columns are each counted only once however many charts ask. */
export class Chosen {
  readonly mask: Mask;
  readonly keys: Uint32Array;
  readonly #counts = new Map<Coded, Uint32Array>();

  constructor(mask: Mask) {
    this.mask = mask;
    this.keys = keysIn(mask);
  }

  counts(column: Coded): Uint32Array {
    const counts = this.#counts.get(column) ?? countCodes(column, this.keys);
    this.#counts.set(column, counts);
    return counts;
  }
}
