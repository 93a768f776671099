import { usedWidth } from '../grid.ts';
import { findStart, isKnownName, repeatedHeader } from '../header.ts';
import { keyOf } from '../names.ts';
import { isTextName } from '../posts/names.ts';
import { commonest, share } from '../row.ts';
import { fits, isBlank, isProse, kindOfColumn } from '../values/kinds.ts';
import type { Kind } from '../values/kinds.ts';
import type { Early } from './dialect.ts';

/** What the first records show of the table, by which a record that breaks the rules is judged. */
export interface Shape {
  header: string[] | null;
  /** How many lines lie before the first record, and which of them are titles. */
  skipped: number;
  titles: number[];
  kinds: Kind[];
  /** How many further columns have had neither a name nor a value so far. */
  spare: number;
  /** Whether each column's cells nearly always stand in quotes. */
  quoted: boolean[];
  /** Whether rows often leave out their last cells. */
  isRagged: boolean;
  /** Whether a space follows each separator. */
  isSpaced: boolean;
}

export function shapeOf(
  records: Early[],
  hasHeader: boolean | undefined,
  commented: string[] | null,
): Shape {
  const start = findStart(
    records.map(({ cells }) => cells),
    hasHeader,
  );
  const top = records[start.first];
  const isRepeat = repeatedHeader(top.cells);
  const body = records
    .slice(start.first + Number(start.header))
    .filter(({ cells }) => !start.header || !isRepeat(cells));
  const rows = body.map(({ cells }) => cells);

  let header = start.header ? top.cells : null;
  if (header && hasRowNames(top, rows)) header = ['', ...header];
  const full = header?.length ?? widthOf(rows);
  const width = usedWidth([header ?? [], ...rows.filter((row) => row.length <= full)], full);
  if (!header && hasHeader !== false && commented?.length === width && areNames(commented)) {
    header = commented;
  }

  const isWhole = ({ cells }: Early) => cells.length >= width && cells.slice(width).every(isBlank);
  const whole = body.filter(isWhole);
  const kinds = Array.from({ length: width }, (_, index) => {
    const kind = kindOfColumn(whole.map(({ cells }) => cells[index]));
    const isNamedText = header !== null && isTextName(keyOf(header[index]));
    return isNamedText && (kind === 'word' || kind === 'empty') ? 'text' : kind;
  });
  const short = body.filter(
    ({ cells, isBroken }) =>
      !isBroken &&
      cells.length > 1 &&
      cells.length < width &&
      cells.every((cell, index) => fits(cell, kinds[index])),
  );
  return {
    header: header?.slice(0, width) ?? null,
    skipped: top.ahead + (start.header ? top.count : 0),
    titles: records.slice(0, start.first).map(({ ahead }) => ahead),
    kinds,
    spare: full - width,
    quoted: kinds.map((_, index) => share(whole, (record) => opensQuote(record, index)) >= 0.9),
    isRagged:
      short.length >= (header ? Math.max(3, body.length / 5) : Math.max(2, body.length / 10)),
    isSpaced:
      top.cells.length > 1 &&
      top.cells.slice(1).every((cell, index) => /^ /.test(cell) || top.quoted[index + 1]) &&
      top.cells.some((cell) => /^ /.test(cell)),
  };
}

/** A remark that happens to have as many parts as the table has columns has spaces in them. */
function areNames(cells: string[]): boolean {
  return cells.some(isKnownName) || cells.every((cell) => /^\p{L}\S*$/u.test(cell));
}

function opensQuote({ cells, quoted }: Early, index: number): boolean {
  return quoted[index] || cells[index].startsWith('"');
}

/** R's `write.table` has no name in its header for the first column. */
function hasRowNames(top: Early, rows: string[][]): boolean {
  const isLonger = (row: string[]) => row.length === top.cells.length + 1 && !/\s/.test(row[0]);
  if (share(rows, isLonger) < 0.9 || rows.every((row) => isBlank(row.at(-1)))) return false;
  const isCounted =
    rows.every((row) => /^\d{1,9}$/.test(row[0])) && !keyOf(top.cells[0]).endsWith('id');
  return top.quoted[0] || isCounted;
}

/** With no header and no quoting, a text at the end of the row adds cells to most rows. */
function widthOf(rows: string[][]): number {
  const lengths = rows.map((row) => row.length);
  const usual = commonest(lengths.filter((length) => length > 1)) ?? 1;
  if (share(lengths, (length) => length === 1) > 0.8) return 1;
  // In a list of edges, some may have a weight and others none.
  const weighted = share(rows, (row) => row.length === 3 && kindOfColumn([row[2]]) === 'number');
  if (usual <= 3 && weighted >= 0.1 && rows.every((row) => !isProse(row.slice(1).join(' '))))
    return 3;
  const often = [...new Set(lengths)].filter(
    (length) => length > 1 && share(lengths, (other) => other === length) >= 0.15,
  );
  const least = Math.min(usual, ...often);
  const isTextLast = share(rows, (row) => isProse(row.slice(least - 1).join(' '))) >= 0.5;
  const continues =
    share(
      rows.filter((row) => row.length > least),
      (row) => kindOfColumn([row[row.length - 1]]) !== 'number',
    ) > 0.5;
  return isTextLast && continues ? least : usual;
}
