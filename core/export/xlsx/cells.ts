import { guardFormula } from '../../contract/formula-guard.ts';
import type { ExactCell } from '../../contract/table.ts';
import { xmlId } from '../xml.ts';
import { STYLE } from './parts.ts';

export const LONGEST_TEXT = 32_767;
/** Excel keeps 15 digits of a number. */
const TOO_MANY_DIGITS = 1e15;
/** Excel reads `_x000a_` in either case. Another escape may bring the closing underscore. */
const LOOKS_ESCAPED = /_(?=x[\da-fA-F]{4}(?:_|[^ -~]))/g;

/** A, B … Z, AA, AB and so on. */
export function columnLetters(at: number): string {
  const last = String.fromCharCode(65 + (at % 26));
  return at < 26 ? last : columnLetters(Math.floor(at / 26) - 1) + last;
}

/** `place` is as in "B7". No cell is ever a formula. */
export function cellXml(place: string, cell: ExactCell, isId: boolean): string {
  if (cell === null) return '';
  if (typeof cell === 'number' && !isId && staysExact(cell)) {
    return `<c r="${place}"><v>${cell}</v></c>`;
  }
  const text = String(cell);
  const invitesReading = /^\d+$/.test(text) || guardFormula(text) !== text;
  return textXml(place, text, invitesReading ? STYLE.quoted : 0);
}

export function textXml(place: string, text: string, style: number): string {
  const styled = style === 0 ? '' : ` s="${style}"`;
  const space = /^\s|\s$|\n/.test(text) ? ' xml:space="preserve"' : '';
  const written = xmlId(text, LOOKS_ESCAPED);
  return `<c r="${place}"${styled} t="inlineStr"><is><t${space}>${written}</t></is></c>`;
}

/** How many cells a text of this length needs at most. */
export function cellsFor(length: number): number {
  return length <= LONGEST_TEXT ? 1 : Math.ceil(length / (LONGEST_TEXT - 1));
}

/** Pieces that each fit a cell, with no character cut in two. */
export function piecesOf(text: string): string[] {
  const pieces = [];
  for (let start = 0; start < text.length;) {
    const end = start + LONGEST_TEXT;
    const cut = (text.codePointAt(end - 1) ?? 0) > 0xffff ? end - 1 : end;
    pieces.push(text.slice(start, cut));
    start = cut;
  }
  return pieces;
}

function staysExact(value: number): boolean {
  const isLarge = Number.isSafeInteger(value) && Math.abs(value) >= TOO_MANY_DIGITS;
  return Number.isFinite(value) && !isLarge;
}
