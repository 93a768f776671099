import type { Cell } from '../../contract/table.ts';
import { Growing } from '../features/growing.ts';

export type Value = Exclude<Cell, null>;
export type Codes = Uint8Array | Uint16Array | Uint32Array;

/** A 1 for each chosen post, at its key. */
export type Mask = Uint8Array;

/**
 * A column as its distinct values, in rising order, and a code for each post: 0 if the value is
 * unknown, else its place from 1. Counts, medians, filters and sorts then each take one pass.
 */
export interface Coded {
  values: Float64Array | Value[];
  codes: Codes;
}

/** For what a post may have several of: `codes[i]` belongs to the post with the key `owners[i]`. */
export interface CodedList extends Coded {
  owners: Uint32Array;
  /** The handle of each account. */
  names?: (string | null)[];
}

export function isNumeric(column: Coded): column is Coded & { values: Float64Array } {
  return column.values instanceof Float64Array;
}

export class Coder {
  readonly #seen = new Map<Value, number>();
  readonly #codes = new Growing(Uint32Array);

  get distinct(): number {
    return this.#seen.size;
  }

  push(cell: Cell): void {
    let code = cell === null ? 0 : this.#seen.get(cell);
    if (code === undefined) this.#seen.set(cell as Value, (code = this.#seen.size + 1));
    this.#codes.push(code);
  }

  finish(): Coded {
    const found = [...this.#seen.keys()];
    const numbers = Float64Array.from(found.filter((value) => typeof value === 'number')).sort();
    const texts = found.filter((value) => typeof value === 'string').sort();
    const values = texts.length === 0 ? numbers : [...numbers, ...texts];
    const renamed = new Uint32Array(found.length + 1);
    values.forEach((value, at) => (renamed[this.#seen.get(value) ?? 0] = at + 1));
    const Type = found.length < 2 ** 8 ? Uint8Array : found.length < 2 ** 16 ? Uint16Array : null;
    const codes = this.#codes.finish().map((code) => renamed[code]);
    return { values, codes: Type ? new Type(codes) : codes };
  }
}

// The loops over posts avoid branches, which a selection makes impossible to predict.

export function countChosen(mask: Mask): number {
  let count = 0;
  for (let key = 0; key < mask.length; key++) count += mask[key];
  return count;
}

export function keysIn(mask: Mask): Uint32Array {
  const keys = new Uint32Array(mask.length);
  let count = 0;
  for (let key = 0; key < mask.length; key++) {
    keys[count] = key;
    count += mask[key];
  }
  return keys.subarray(0, count);
}

/** How many of the posts with these keys have each code. */
export function countCodes({ values, codes }: Coded, keys: Uint32Array): Uint32Array {
  const counts = new Uint32Array(values.length + 1);
  for (let at = 0; at < keys.length; at++) counts[codes[keys[at]]]++;
  return counts;
}

/** The same for a list, of `total` chosen posts. Code 0 counts those whose list is empty. */
export function countListed(list: CodedList, mask: Mask, total: number): Uint32Array {
  const { values, codes, owners } = list;
  const counts = new Uint32Array(values.length + 1);
  let withAny = 0;
  for (let at = 0, last = 0; at < owners.length; last = owners[at++]) {
    const isChosen = mask[owners[at]];
    counts[codes[at]] += isChosen;
    withAny += isChosen & +(owners[at] !== last);
  }
  counts[0] = total - withAny;
  return counts;
}
