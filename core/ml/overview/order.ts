import { countCodes } from './coded.ts';
import type { Coded } from './coded.ts';

/** A counting sort. Unknown values come last either way, and equal ones keep their order. */
export function keysOrderedBy(column: Coded, keys: Uint32Array, descending: boolean): Uint32Array {
  const next = countCodes(column, keys);
  let placed = 0;
  for (let step = 1; step <= next.length; step++) {
    const code = descending ? next.length - step : step % next.length;
    const count = next[code];
    next[code] = placed;
    placed += count;
  }
  const { codes } = column;
  const ordered = new Uint32Array(keys.length);
  for (let at = 0; at < keys.length; at++) ordered[next[codes[keys[at]]]++] = keys[at];
  return ordered;
}
