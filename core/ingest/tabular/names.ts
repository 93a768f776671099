import { RoostError } from '../../contract/errors.ts';
import { formatCount, listOf } from '../../contract/words.ts';
import type { Cell } from '../../contract/table.ts';
import { MAX_COLUMNS } from '../limits.ts';
import { filled, isProse, kindOfColumn } from './values/kinds.ts';
import { columnOf, share } from './row.ts';
import type { Row } from './row.ts';

const LISTED = 30;

/** The same for `TweetText`, `tweet_text` and `Tweet Text (full)`. */
export function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/(?<=.)\([^()]*\)\s*$/, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function tooManyColumns(): RoostError {
  const message = `The table has more than ${formatCount(MAX_COLUMNS)} columns, which is the limit.`;
  return new RoostError('input', message, 'Save it with fewer columns, or check the separator.');
}

/** Gives out names that differ even with case ignored, as SQL needs them to. */
export class UniqueNames {
  readonly #taken = new Set<string>();

  claim(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.#taken.has(name.toLowerCase()); count++) name = `${wanted}_${count}`;
    this.#taken.add(name.toLowerCase());
    return name;
  }
}

export function namesFromHeader(header: Cell[]): string[] {
  const names = new UniqueNames();
  return header.map((cell, index) => {
    const name = String(cell ?? '')
      .replace(/[\s\0]+/g, ' ')
      .trim();
    // R and pandas leave the column of row names unnamed.
    return names.claim(name || (index === 0 ? 'row' : `column_${index + 1}`));
  });
}

/** For a table with no header: `id`, `text`, `date` or `label` where just one column is plainly that. */
export function namesFromValues(sample: Row[], width: number): string[] {
  const roles = Array.from({ length: width }, (_, index) => roleOf(columnOf(sample, index)));
  return roles.map((role, index) => {
    const isOnlyOne = role !== null && roles.indexOf(role) === roles.lastIndexOf(role);
    const isPlain = isOnlyOne && (role === 'date' || roles.includes('text'));
    return isPlain ? role : `column_${index + 1}`;
  });
}

function roleOf(cells: Cell[]): string | null {
  const texts = filled(cells);
  const kind = kindOfColumn(cells);
  if (kind === 'empty') return null;
  if (kind === 'date') return 'date';
  if (share(texts, (text) => /^\d{10,20}$/.test(text)) > 0.9) return 'id';
  if (kind === 'text' && share(texts, isProse) >= 0.5) return 'text';
  const distinct = new Set(texts).size;
  return distinct <= 20 && (distinct < texts.length || texts.length < 4) ? 'label' : null;
}

/** The column that an option names: by its name in any spelling, or by its place from 1. */
export function findColumn(columns: string[], wanted: string): number {
  const key = keyOf(wanted);
  const place = Number(/^(?:column)?(\d+)$/.exec(key)?.[1]) - 1;
  const found = [
    columns.indexOf(wanted),
    key ? columns.findIndex((name) => keyOf(name) === key) : -1,
    place < columns.length ? place : -1,
  ].find((index) => index >= 0);
  if (found !== undefined) return found;
  const listed = columns.length > LISTED ? [...columns.slice(0, LISTED), 'more'] : columns;
  throw new RoostError(
    'usage',
    `There is no column "${wanted}".`,
    `The file has ${listOf(listed)}.`,
  );
}
