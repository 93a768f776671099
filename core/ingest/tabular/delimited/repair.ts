import { fits, isBlank, isTyped, kindOf } from '../values/kinds.ts';
import type { Kind } from '../values/kinds.ts';
import type { Scanned } from './scan.ts';

export function allFit(cells: string[], kinds: Kind[]): boolean {
  return cells.every((cell, index) => index >= kinds.length || fits(cell, kinds[index]));
}

/** The record's cells if there are as many as columns, but for empty ones at the end. */
export function exactCells(record: Scanned | null, width: number): string[] | null {
  if (!record || record.cells.length < width) return null;
  const { cells } = record;
  if (cells.length === width) return cells;
  return cells.slice(width).every(isBlank) ? cells.slice(0, width) : null;
}

/**
 * Puts surplus cells back into the text whose separators made them, if there is just one column of
 * text for which every other cell then suits its column.
 */
export function mergedCells(
  { cells, quoted }: Scanned,
  kinds: Kind[],
  separator: string,
): string[] | null {
  const surplus = cells.length - kinds.length;
  if (surplus <= 0) return null;
  const readings = kinds.flatMap((kind, index) => {
    if (kind !== 'text') return [];
    const end = index + surplus + 1;
    const pieces = cells.slice(index, end);
    if (quoted.slice(index, end).includes(true) || holdsValues(pieces, kinds[index + 1])) return [];
    const merged = [...cells.slice(0, index), pieces.join(separator), ...cells.slice(end)];
    return allFit(merged, kinds) ? [merged] : [];
  });
  return readings.length === 1 ? readings[0] : null;
}

/** A bare value among the pieces may be a cell too many, or part of a second record on the line. */
function holdsValues(pieces: string[], next: Kind | undefined): boolean {
  return pieces.slice(1).some((piece, index, rest) => {
    const kind = kindOf(piece);
    // A comma in a sentence has a space after it, or three digits.
    if (
      !isTyped(kind) ||
      piece.startsWith(' ') ||
      (/\d$/.test(pieces[index]) && /^\d{3}$/.test(piece))
    )
      return false;
    return (
      kind === 'date' ||
      piece.length > 9 ||
      (index === rest.length - 1 && (next === undefined || next === kind))
    );
  });
}
