import type { Cell } from '../../../contract/table.ts';
import { MAX_COLUMNS } from '../../limits.ts';
import { tooManyColumns } from '../names.ts';
import { SERIAL_OF_1970 } from '../posts/clock.ts';
import type { Row } from '../row.ts';
import { isBlank } from '../values/kinds.ts';
import type { Attributes, Visitor } from './package.ts';
import { RichText } from './strings.ts';
import type { SharedStrings } from './strings.ts';
import type { Shown } from './styles.ts';

const DAYS_FROM_1900_TO_1904 = 1462;
const LAST_SERIAL = 2_958_465;

export interface Book {
  strings: SharedStrings;
  styles: Shown[];
  /** Whether days count from 1904, as they did on the Macintosh. */
  is1904: boolean;
}

/** Gives `take` each row that is not blank. */
export function sheetVisitor(book: Book, take: (row: Row) => void): Visitor {
  const rich = new RichText();
  let row: Row = { cells: [], line: 0, size: 0 };
  let cell: Attributes = {};
  let column = -1;
  return {
    open(name, attributes) {
      if (name === 'row') {
        row = { cells: [], line: Number(attributes.r) || row.line + 1, size: 0 };
        column = -1;
      } else if (name === 'c') {
        cell = attributes;
        column = cell.r ? columnIn(cell.r) : column + 1;
      } else rich.open(name);
    },
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'row' && !row.cells.every(isBlank)) take(row);
      if (name !== 'c') return;
      const value = valueOf(rich.take(), cell, book);
      if (value === null || value === '') return;
      if (column >= MAX_COLUMNS) throw tooManyColumns();
      while (row.cells.length < column) row.cells.push(null);
      row.cells[column] = value;
      row.size += String(value).length + 1;
    },
  };
}

/** From 0, for a reference such as AB12. */
function columnIn(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference.toUpperCase())?.[0] ?? '';
  return Math.max(
    0,
    Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  );
}

function valueOf(text: string, { t: type = 'n', s: style = '0' }: Attributes, book: Book): Cell {
  if (text === '' || type === 'e') return null;
  if (type === 's') return book.strings.at(Number(text));
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  const number = Number(text);
  if (type !== 'n' || !Number.isFinite(number)) return text;

  // Excel keeps 15 digits and fills up with zeros. Other writers put down every digit.
  if (/^\d{16,}$/.test(text)) return /^\d{15}0{2,}$/.test(text) ? number : text;
  const shown = book.styles.at(Number(style)) ?? 'number';
  if (shown === 'number' || number < 0 || number > LAST_SERIAL) return number;
  const days = number + (book.is1904 ? DAYS_FROM_1900_TO_1904 : 0) - SERIAL_OF_1970;
  const [date, time] = new Date(Math.round(days * 86_400) * 1000).toISOString().split(/[T.]/);
  if (shown === 'time' && number < 1) return time;
  return shown === 'date' && Number.isInteger(number) ? date : `${date} ${time}`;
}
