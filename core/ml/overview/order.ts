import { countChosen, countCodes } from './coded.ts';
import type { Coded, Mask } from './coded.ts';

export function keysIn(mask: Mask): Uint32Array {
  const keys = new Uint32Array(countChosen(mask));
  for (let key = 0, at = 0; key < mask.length; key++) if (mask[key]) keys[at++] = key;
  return keys;
}

/** A counting sort. Unknown values come last either way, and equal ones keep the order of their keys. */
export function keysOrderedBy(column: Coded, mask: Mask, descending: boolean): Uint32Array {
  const next = countCodes(column, mask);
  let placed = 0;
  for (let step = 1; step <= next.length; step++) {
    const code = descending ? next.length - step : step % next.length;
    const count = next[code];
    next[code] = placed;
    placed += count;
  }
  const { codes } = column;
  const keys = new Uint32Array(placed);
  for (let key = 0; key < mask.length; key++) if (mask[key]) keys[next[codes[key]]++] = key;
  return keys;
}
