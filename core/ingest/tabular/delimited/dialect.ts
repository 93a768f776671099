import { MAX_COLUMNS } from '../../limits.ts';
import { isKnownName } from '../header.ts';
import { commonest, share } from '../row.ts';
import { isBlank, isProse, isTyped, kindOf } from '../values/kinds.ts';
import type { LineEnd } from './lines.ts';
import { scan } from './scan.ts';
import type { Quoting, Scanned } from './scan.ts';

export interface Dialect {
  separator: string;
  quoting: Quoting;
  end: LineEnd;
}

/** One of a file's first records, and how many lines lie before it. */
export interface Early extends Scanned {
  ahead: number;
  /** Whether its quotes broke the rule, so that its cells are only a guess. */
  isBroken: boolean;
}

/** On a tie the earlier wins, since it is less likely to be part of a text. */
const SEPARATORS = ['\t', ';', '|', ',', ' '];
const RECORDS_TRIED = 200;
const USUAL_WIDTH = 20;

export function earlyRecords(lines: string[], dialect: Dialect, most: number): Early[] {
  const source = { at: (index: number) => lines.at(index), end: dialect.end };
  const records: Early[] = [];
  const widest = Math.max(
    USUAL_WIDTH,
    ...lines.slice(0, 20).map((line) => line.split(dialect.separator, MAX_COLUMNS).length),
  );
  for (let ahead = 0; ahead < lines.length && records.length < most;) {
    let strict = scan(source, ahead, dialect.separator, dialect.quoting, widest);
    if (
      strict &&
      strict.count > 2 &&
      areRecords(lines.slice(ahead, ahead + strict.count), strict, dialect)
    )
      strict = null;
    const record = strict ?? scan(source, ahead, dialect.separator, 'tidy');
    if (record && !record.cells.every(isBlank))
      records.push({ ...record, ahead, isBroken: !strict });
    ahead += record?.count ?? 1;
  }
  return records;
}

/** Two stray quotes can make one well-formed cell of lines that each begin as a record does. */
function areRecords(lines: string[], { cells }: Scanned, { separator }: Dialect): boolean {
  const kind = kindOf(cells[0]);
  return (
    isTyped(kind) &&
    lines.every((line) => {
      const parts = line.split(separator);
      return parts.length === cells.length && kindOf(parts[0]) === kind;
    })
  );
}

/** `null` if no separator parts the lines into columns. */
export function findSeparator(lines: string[], end: LineEnd): string | null {
  const scores = SEPARATORS.map((separator) =>
    scoreOf(earlyRecords(lines, { separator, quoting: 'doubled', end }, RECORDS_TRIED), separator),
  );
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : null;
}

function scoreOf(records: Early[], separator: string): number {
  const rows = records.map(({ cells }) => cells).filter(([first]) => !/^[#%]+$/.test(first));
  const width = commonest(rows.map((row) => row.length).filter((length) => length > 1));
  if (width === undefined) return 0;
  const start = rows.findIndex((row) => row.length === width);
  const even = share(rows.slice(Math.min(start, rows.length / 2)), (row) => row.length === width);
  const cells = rows.filter((row) => row.length === width).flat();
  const typed = share(cells, (cell) => isTyped(kindOf(cell)));
  const isHeader = (row: string[]) => row.filter(isKnownName).length >= Math.max(2, row.length / 4);
  const isNamed = rows
    .slice(0, 20)
    .some((row) => isHeader(row) && (separator !== ' ' || row.length === width));

  if (separator === ' ') {
    // Any sentence has spaces, so they must part nearly every line alike, and not into mere words.
    const isPlain = !cells.some((cell) => /[,;|]$|[,;|].*[,;|]/.test(cell));
    const isEnough = typed > 0 ? rows.length > 1 || typed > 0.5 : width === 2 && rows.length > 2;
    const isEdge = (row: string[]) =>
      row.length === 2 || (row.length === 3 && isTyped(kindOf(row[2])));
    const alike = Math.max(even, share(rows, isEdge));
    return alike >= 0.9 && isPlain && (isNamed || isEnough) ? alike + typed - 0.5 : 0;
  }
  // With no quoting, texts add cells to their rows, but every row still begins in the same way.
  const leads = share(rows, (row) => row.length > 1 && isTyped(kindOf(row[0])));
  const isSentences =
    separator !== '\t' &&
    typed === 0 &&
    share(rows, (row) => row.slice(1).every((cell) => cell.startsWith(' '))) > 0.9 &&
    cells.some(isProse);
  const isTable = isNamed || (Math.max(even, leads) >= 0.6 && !isSentences);
  return isTable ? Number(isNamed) + Math.max(even, leads * 0.9) + typed : 0;
}

export function findQuoting(lines: string[], separator: string, end: LineEnd): Quoting {
  const read = (quoting: Quoting) =>
    earlyRecords(lines, { separator, quoting, end }, 25 * RECORDS_TRIED);
  const isEven = (records: Early[]) => {
    const width = commonest(records.map(({ cells }) => cells.length));
    return ({ cells, isBroken }: Early) => !isBroken && cells.length === width;
  };
  const faults = (records: Early[]) => records.length - records.filter(isEven(records)).length;

  const doubled = read('doubled');
  if (faults(doubled) === 0) return 'doubled';
  if (lines.some((line) => line.includes('\\"')) && faults(read('backslash')) < faults(doubled)) {
    return 'backslash';
  }
  // Where most quotes that open a cell do not close it, the writer never quoted.
  const broken = doubled.filter(({ isBroken }) => isBroken).length;
  const sound = doubled.filter(({ isBroken, quoted }) => !isBroken && quoted.includes(true)).length;
  const isAlways =
    broken === doubled.length - 1 ||
    doubled.some(({ quoted }) => quoted.filter(Boolean).length > 1);
  return broken >= 2 && broken > sound && !isAlways && faults(read('none')) === 0
    ? 'none'
    : 'doubled';
}
