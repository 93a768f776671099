import type { Cell } from '../../../contract/table.ts';
import { writtenDate } from '../../fields/times.ts';
import { share } from '../row.ts';
import { numberOf } from './numbers.ts';

/** A `word` has no spaces, as handles, labels and addresses have none. */
export type Kind = 'empty' | 'number' | 'date' | 'flag' | 'word' | 'text';

/** What R, pandas, databases and spreadsheets write for an unknown value. */
const MISSING =
  /^(|NA|<NA>|#?N\/A|n\/a|NULL|null|NaN|nan|NaT|\\N|#(DIV\/0|VALUE|REF|NUM)!|#NAME\?)$/;
/** These are unknown among numbers, and can be meant among words. */
const PERHAPS_MISSING = /^\s*(none|nil|undefined|null|nan|n\.?\/?a\.?|-+|–|\?|\.)\s*$/i;
const FLAG = /^(true|false)$/i;
const TWEET_SIGN = /(^|[\s.])[@#][\p{L}_]|https?:\/\/t\.co\//u;

export function isBlank(cell: Cell | undefined): boolean {
  return cell == null || (typeof cell === 'string' && cell.trim() === '');
}

export function isMissing(cell: Cell | undefined): boolean {
  return cell == null || (typeof cell === 'string' && MISSING.test(cell.trim()));
}

export function isMissingNumber(cell: Cell): boolean {
  return isMissing(cell) || PERHAPS_MISSING.test(String(cell));
}

export function kindOf(cell: Cell | undefined): Kind {
  if (typeof cell === 'number') return 'number';
  if (cell == null || isMissing(cell)) return 'empty';
  const text = cell.trim();
  if (FLAG.test(text)) return 'flag';
  if ((numberOf(text, '.') ?? numberOf(text, ',')) !== null) return 'number';
  if (writtenDate(text)) return 'date';
  return /\s/.test(text) ? 'text' : 'word';
}

export function isTyped(kind: Kind): boolean {
  return kind === 'number' || kind === 'date' || kind === 'flag';
}

export function kindOfColumn(cells: Cell[]): Kind {
  const kinds = cells.filter((cell) => !isMissingNumber(cell)).map(kindOf);
  if (kinds.length === 0) return cells.every(isMissing) ? 'empty' : 'word';
  // In a short column one odd value is a large part.
  const enough = kinds.length < 10 ? 0.6 : 0.9;
  const typed = (['number', 'date', 'flag'] as const).find(
    (kind) => share(kinds, (other) => other === kind) >= enough,
  );
  return typed ?? (share(kinds, (kind) => kind === 'text') > 0.05 ? 'text' : 'word');
}

export function fits(cell: Cell, kind: Kind): boolean {
  if (kind === 'text' || isMissingNumber(cell)) return true;
  const own = kindOf(cell);
  return isTyped(kind) ? own === kind : own !== 'text';
}

/** The cells that hold something, as trimmed text. */
export function filled(cells: Cell[]): string[] {
  return cells.filter((cell) => !isMissing(cell)).map((cell) => String(cell).trim());
}

/** Sentences, as against names and labels. Chinese and Japanese have them with no spaces. */
export function isProse(text: string): boolean {
  if (/^[[{<]/.test(text) && /[\]}>]$/.test(text)) return false;
  return (
    /\S\s+\S+\s+\S|[\u3040-\u9fff\u0e00-\u0e7f]{6}/.test(text.slice(0, 500)) && !writtenDate(text)
  );
}

export function looksLikeTweets(texts: string[]): boolean {
  return (
    share(texts, (text) => text.length < 600 && isProse(text) && TWEET_SIGN.test(text)) >= 0.25
  );
}
