import { decodeHTMLStrict } from 'entities';
import { unwrap } from '../json/values.ts';

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Half of an emoji, left by a cut, cannot be stored as UTF-8, and so becomes U+FFFD. */
export function textOf(value: unknown): string | null {
  return typeof value === 'string' ? value.replace(LONE_SURROGATE, '\ufffd') : null;
}

/** Only entities with their semicolon are decoded, which spares the `&copy=1` in an address. */
export function htmlTextOf(value: unknown): string | null {
  const text = textOf(value);
  return text?.includes('&') ? decodeHTMLStrict(text) : text;
}

/** Twitter escapes a post's text, but not always the long form of it, which a bare & or < shows. */
export function longTextOf(value: unknown): string | null {
  const text = textOf(value);
  return text !== null && /[<>]|&(?!amp;|lt;|gt;)/.test(text) ? text : htmlTextOf(text);
}

/** An app's name, which Twitter gives inside a link. */
export function clientOf(value: unknown): string | null {
  return htmlTextOf(textOf(value)?.replace(/<[^<>]*>/g, '')) || null;
}

/** Takes digits in quotes too, and the "100+" that the API once gave, as its lower bound. */
export function countOf(field: unknown): number | null {
  const value = unwrap(field);
  const count =
    typeof value === 'string' && /^\d+(\.0+|\+)?$/.test(value) ? parseInt(value) : value;
  return typeof count === 'number' && Number.isSafeInteger(count) && count >= 0 ? count : null;
}

export function flagOf(value: unknown): boolean | null {
  if (typeof value === 'boolean') return value;
  if (typeof value !== 'string' && typeof value !== 'number') return null;
  if (/^(true|1)$/i.test(String(value))) return true;
  return /^(false|0)$/i.test(String(value)) ? false : null;
}
