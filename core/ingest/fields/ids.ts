import { createHash } from 'node:crypto';
import { unwrap } from '../json/values.ts';

const GENERATED_PREFIX = 'generated:';
// Either form has been through a double, which is sure of 15 digits only.
const ROUNDED = /^(\d+([.,]\d+)?e\+?\d+|\d{16,}[.,]0+)$/i;
// Collectors write these where they have no id.
const PLACEHOLDER = /^(|0|-1|null|none|nan|na|xna)$/i;
const PLAIN = /^[1-9]\d*$/;
// An x or an apostrophe keeps a spreadsheet from rounding, and pandas adds ".0" beside a gap.
const DRESSED = /^(?:[x'](\d+)|(\d{1,15})[.,]0+)$/;

/** The id as exact text, or `null` if it is absent or has lost digits. */
export function idOf(field: unknown): string | null {
  const value = unwrap(field);
  if (typeof value === 'string') {
    if (PLAIN.test(value)) return value;
    const id = value.trim().replace(DRESSED, '$1$2');
    return PLACEHOLDER.test(id) || ROUNDED.test(id) ? null : id;
  }
  if (typeof value === 'bigint') return value > 0n ? String(value) : null;
  return typeof value === 'number' && Number.isSafeInteger(value) && value > 0
    ? String(value)
    : null;
}

/** Whether there was an id, which has lost digits, as in `8.01E+17`. */
export function isRoundedId(field: unknown): boolean {
  const value = unwrap(field);
  if (typeof value === 'number') return value > Number.MAX_SAFE_INTEGER;
  return typeof value === 'string' && ROUNDED.test(value.trim());
}

/** A double prints 17 digits at most and then zeros, which few true ids end in. */
export function printsAsDouble(text: string): boolean {
  return /^\d{17,19}0$/.test(text) && String(Number(text)) === text;
}

/** Stands for an account known only by its handle, in whatever case that is written. */
export function handleId(handle: string): string {
  return `@${handle.trim().replace(/^@/, '').toLowerCase()}`;
}

export function isHandleId(id: string): boolean {
  return id.startsWith('@');
}

/** Comes from the whole record, so that the same record gets the same id at every import. */
export function generateId(record: unknown): string {
  const digest = createHash('sha256').update(JSON.stringify(record)).digest('hex');
  return GENERATED_PREFIX + digest.slice(0, 32);
}

export function isGeneratedId(id: string): boolean {
  return id.startsWith(GENERATED_PREFIX);
}
