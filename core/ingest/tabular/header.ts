import type { Cell } from '../../contract/table.ts';
import { isEdgeName } from './edges.ts';
import { keyOf } from './names.ts';
import { isPostName } from './posts/names.ts';
import { commonest } from './row.ts';
import { filled, isBlank, isTyped, kindOf, kindOfColumn } from './values/kinds.ts';

const MOST_ROWS_ABOVE = 50;
const LONGEST_NAME = 100;
const OTHER_NAMES = /^(label|sentiment|polarity|class|category|title|tags|name|score|value)$/;

export interface Start {
  /** The place of the table's first row, which is its header if it has one. */
  first: number;
  header: boolean;
}

export function isKnownName(cell: Cell): boolean {
  if (typeof cell !== 'string' || cell.length > LONGEST_NAME) return false;
  const key = keyOf(cell);
  return isPostName(key) || isEdgeName(key) || OTHER_NAMES.test(key);
}

const countFilled = (row: Cell[]) => row.filter((cell) => !isBlank(cell)).length;
const countKnown = (row: Cell[]) => row.filter(isKnownName).length;

/** Finds where a table starts among rows that are not blank, under any titles and export details. */
export function findStart(rows: Cell[][], header?: boolean): Start {
  const usual = commonest(rows.map(countFilled).reverse()) ?? 0;
  const isThin = (row: Cell[]) => countFilled(row) < usual * 0.7 && countKnown(row) < 2;

  let first = 0;
  for (let index = 1; index < Math.min(rows.length, MOST_ROWS_ABOVE); index++) {
    const [current, row] = [rows[first], rows[index]];
    const isNames = couldBeNames(row);
    const isFuller = countFilled(row) > countFilled(current) && isThin(current);
    const isBetterKnown = countKnown(row) >= 2 && countKnown(row) > 2 * countKnown(current);
    if (header !== false && isNames && (isFuller || isBetterKnown) && !isThin(row)) first = index;
    if (!isThin(row) && !isNames) break;
  }
  if (header ?? namesColumns(rows[first], rows.slice(first + 1))) {
    // A lone title over a table with no header is no header.
    if (header || countFilled(rows[first]) > 1 || usual <= 2 || countKnown(rows[first]) > 0) {
      return { first, header: true };
    }
  }
  const afterTitles = rows.findIndex((row) => countFilled(row) > 1 || row.length > 1 || usual < 2);
  return { first: Math.max(0, afterTitles), header: false };
}

function couldBeNames(row: Cell[]): boolean {
  const texts = filled(row);
  const typed = texts.filter((text) => isTyped(kindOf(text)));
  if (
    typed.length > 0 &&
    !isSeries(typed, texts.length, row) &&
    countKnown(row) < 2 + typed.length
  ) {
    return false;
  }
  return texts.every((text) => text.length <= LONGEST_NAME && !/^@\w+ |https?:\/\//.test(text));
}

/** Years name the columns of many a table, and pandas numbers them from 0 after an empty corner. */
function isSeries(typed: string[], filledCount: number, row: Cell[]): boolean {
  const start = Number(typed[0]);
  if (typed.length < 2 || typed.some((text, index) => Number(text) !== start + index)) return false;
  return start === 0
    ? isBlank(row[0])
    : start >= 1900 && start < 2100 && typed.length < filledCount;
}

function namesColumns(row: Cell[], below: Cell[][]): boolean {
  if (!couldBeNames(row)) return false;
  const names = filled(row);
  if (countKnown(row) >= Math.min(2, names.length)) return true;

  const isRepeat = repeatedHeader(row);
  // With two columns, it could be an edge and its reverse.
  if (names.length > 2 && below.some(isRepeat)) return true;

  const body = below.filter((other) => other.some((cell, index) => cell !== row[index]));
  const headsTypedColumn = row.some(
    (cell, index) =>
      !isBlank(cell) && isTyped(kindOfColumn(body.map((other) => other[index] ?? null))),
  );
  if (headsTypedColumn) return true;
  // A label or a node's name comes again below, and a column's name does not.
  const values = new Set(body.flatMap(filled));
  if (names.some((name) => values.has(name))) return false;
  return names.every((name) => name.split(/\s+/).length <= 3 && !/^[@#]\w|[!?.]$/.test(name));
}

/** Files joined end to end repeat their header, perhaps in another case or order. */
export function repeatedHeader(header: Cell[]): (row: Cell[]) => number[] | null {
  const keys = header.map((cell) => keyOf(String(cell ?? '')));
  const named = new Set(keys.filter(Boolean));
  const isName = (cell: Cell) =>
    typeof cell === 'string' && cell.length <= LONGEST_NAME && named.has(keyOf(cell));
  return (row) => {
    if (!row.every((cell) => isName(cell) || isBlank(cell)) || countFilled(row) < named.size)
      return null;
    const found = row.map((cell) => keyOf(String(cell ?? '')));
    // With one column, only the very same spelling is told from a value.
    if (named.size < 2 && row[0] !== header[0]) return null;
    const places = keys.map((key, index) => (found[index] === key ? index : found.indexOf(key)));
    return keys.every((key, index) => !key || places[index] >= 0) ? places : null;
  };
}
