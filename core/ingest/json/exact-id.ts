import { idOf } from '../fields/ids.ts';
import { unwrap } from './values.ts';

/** Asks for the record to be parsed again with `parseExactly`, which is too slow to be the rule. */
export class InexactId extends Error {}

/** The first usable id among the places where a record may have it. */
export function firstId(...fields: unknown[]): string | null {
  for (const field of fields) {
    if (field == null) continue;
    const value = unwrap(field);
    if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER) throw new InexactId();
    const id = idOf(value);
    if (id !== null) return id;
  }
  return null;
}
