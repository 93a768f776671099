import type { Cell, Page } from '../../core/contract/table.ts';
import { formatCount, formatNumber } from '../../core/contract/words.ts';

/** Columns named here come first, in this order, unless they are empty. */
export type ColumnStyles = Record<string, { width?: number } | undefined>;

export interface ShownColumn {
  name: string;
  /** Its place in a row. */
  index: number;
  width: number;
  isNumeric: boolean;
}

const DIGITS = 5;
const CHARACTER_WIDTH = 8;
const PADDING = 24;
const SORT_MARK = 16;
const WIDEST = 320;
/** Short columns that add up to less than this leave room over, to keep a row's cells together. */
const LEAST_SPREAD = 520;

export function formatCell(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return cell;
  return Number.isSafeInteger(cell) ? formatCount(cell) : formatNumber(cell, DIGITS);
}

/** For CSS grid: the columns share any spare width. */
export function tracksOf(columns: ShownColumn[]): string {
  const widths = columns.map(({ width }) => width);
  const spare = LEAST_SPREAD - widths.reduce((sum, width) => sum + width, 0);
  const tracks = widths.map((width) => `minmax(${width}px, ${width}fr)`);
  const hasRoomOver = spare > 0 && widths.every((width) => width < WIDEST);
  return [...tracks, ...(hasRoomOver ? [`minmax(0, ${spare}fr)`] : [])].join(' ');
}

/** Sizes and aligns the columns to suit the rows given. */
export function layOutColumns({ columns, rows }: Page, styles: ColumnStyles): ShownColumn[] {
  const leading = Object.keys(styles);
  const rank = ({ name, index }: ShownColumn) => {
    const leads = leading.includes(name) && rows.some((row) => row[index] !== null);
    return leads ? leading.indexOf(name) : leading.length;
  };
  return columns
    .map((name, index) => {
      const cells = rows.map((row) => row[index]).filter((cell) => cell !== null);
      const isNumeric = cells.length > 0 && cells.every((cell) => typeof cell === 'number');
      const longest = Math.max(6, ...cells.map((cell) => formatCell(cell).length));
      const fitted = Math.max(longest * CHARACTER_WIDTH, name.length * 7 + SORT_MARK) + PADDING;
      return { name, index, isNumeric, width: styles[name]?.width ?? Math.min(WIDEST, fitted) };
    })
    .sort((a, b) => rank(a) - rank(b));
}
