import { createHash } from 'node:crypto';
import { unwrap } from '../json.ts';

const GENERATED_PREFIX = 'generated:';
// Either form has been through a double, which is sure of 15 digits only.
const ROUNDED = /^(\d+([.,]\d+)?e\+?\d+|\d{16,}\.0+)$/i;
// Collectors write these where they have no id.
const PLACEHOLDER = /^(|0|-1|null|none|nan|na)$/i;

/** Asks for the record to be parsed again with `parseExactly`, which is too slow to be the rule. */
export class InexactId extends Error {}

/** The id as exact text, or `null` if it is absent or has lost digits. */
export function idOf(field: unknown): string | null {
  const value = unwrap(field);
  if (typeof value === 'string') {
    const id = value.trim().replace(/^(\d{1,15})\.0+$/, '$1');
    return PLACEHOLDER.test(id) || ROUNDED.test(id) ? null : id;
  }
  if (typeof value === 'number') {
    if (value > Number.MAX_SAFE_INTEGER) throw new InexactId();
    return Number.isInteger(value) && value > 0 ? String(value) : null;
  }
  return null;
}

/** Stands for an account known only by its handle, in whatever case that is written. */
export function idForHandle(handle: string | null): string | null {
  return handle ? `@${handle.toLowerCase()}` : null;
}

/** Comes from the whole record, so that the same record gets the same id at every import. */
export function generateId(record: unknown): string {
  const digest = createHash('sha256').update(JSON.stringify(record)).digest('hex');
  return GENERATED_PREFIX + digest.slice(0, 32);
}

export function isGeneratedId(id: string): boolean {
  return id.startsWith(GENERATED_PREFIX);
}
