import { MAX_COLUMNS } from '../../limits.ts';
import { withoutEnd } from './lines.ts';
import type { Lines } from './lines.ts';

/**
 * What a quote at the start of a cell means.
 * - `doubled`: RFC 4180. A quote inside is written twice.
 * - `backslash`: a quote inside may also follow a backslash.
 * - `loose`: a quote inside is left as it is, and only one before a separator closes the cell.
 * - `tidy`: as `doubled` within one line, and a cell that breaks the rule is plain text.
 * - `none`: nothing.
 */
export type Quoting = 'doubled' | 'backslash' | 'loose' | 'tidy' | 'none';

export interface Scanned {
  cells: string[];
  /** Whether each cell stood in quotes. */
  quoted: boolean[];
  /** How many lines it took. */
  count: number;
}

/** Enough to tell that a record is over the limit. */
const MOST_CELLS = 2 * MAX_COLUMNS;
const MOST_LOOSE_LINES = 100;

type Source = Pick<Lines, 'at' | 'end'>;

/** Splits the record that starts `ahead` lines on. `null` if its quotes do not follow the rule. */
export function scan(
  lines: Source,
  ahead: number,
  separator: string,
  quoting: Quoting,
  width = MAX_COLUMNS,
): Scanned | null {
  let line = lines.at(ahead) ?? '';
  if (quoting === 'none' || !line.includes('"')) {
    const bare = withoutEnd(line);
    const cells =
      separator === ' '
        ? bare.trim().split(/[ \t]+/, MOST_CELLS)
        : bare.split(separator, MOST_CELLS);
    return { cells, quoted: [], count: 1 };
  }

  const scanned: Scanned = { cells: [], quoted: [], count: 1 };
  const mostLines = { doubled: Infinity, backslash: Infinity, loose: MOST_LOOSE_LINES, tidy: 1 }[
    quoting
  ];
  let at = 0;

  /** Reads on from an opening quote, and leaves `at` on the separator or at the end of the line. */
  function quotedCell(open: number): string | null {
    let cell = '';
    for (let from = open + 1; ;) {
      const mark = quoting === 'backslash' ? nextOf(line, from, /["\\]/g) : line.indexOf('"', from);
      if (mark < 0) {
        // Past the last column, another line would only be taken from the next record.
        const mayGoOn = scanned.count < mostLines && scanned.cells.length <= width;
        const next = mayGoOn ? lines.at(ahead + scanned.count) : undefined;
        if (next === undefined) return null;
        cell += line.slice(from) + lines.end;
        [line, from] = [next, 0];
        scanned.count++;
        continue;
      }
      cell += line.slice(from, mark);
      const isPair = line[mark + 1] === '"' || (line[mark] === '\\' && line[mark + 1] === '\\');
      const end = line[mark] === '"' ? cellEnd(line, mark + 1, separator) : -1;
      // Among unescaped quotes, one before a comma and a space is in the middle of a sentence.
      if (end >= 0 && !(quoting === 'loose' && /^[,;] [^"]/.test(line.slice(end, end + 3)))) {
        at = end;
        return cell;
      }
      // In `"say "hi"",` the second of the pair closes the cell.
      const isEscape = isPair && (quoting !== 'loose' || cellEnd(line, mark + 2, separator) < 0);
      if (!isPair && line[mark] === '"' && quoting !== 'loose') return null;
      cell += line[isEscape ? mark + 1 : mark];
      from = mark + (isEscape ? 2 : 1);
    }
  }

  while (scanned.cells.length < MOST_CELLS) {
    const start = afterSpaces(line, at, separator);
    if (separator === ' ' && cellEnd(line, start, '\n') >= 0) break;
    let cell = line[start] === '"' ? quotedCell(start) : undefined;
    if (cell === null && quoting !== 'tidy') return null;
    scanned.quoted.push(cell != null);
    if (cell == null) {
      const end = separator === ' ' ? nextOf(line, start, /[ \t]/g) : line.indexOf(separator, at);
      const from = separator === ' ' ? start : at;
      cell = end < 0 ? withoutEnd(line.slice(from)) : line.slice(from, end);
      at = end < 0 ? line.length : end;
    }
    scanned.cells.push(cell);
    if (at >= line.length) break;
    at += separator.length;
  }
  return scanned;
}

function nextOf(line: string, from: number, pattern: RegExp): number {
  pattern.lastIndex = from;
  return pattern.exec(line)?.index ?? -1;
}

function afterSpaces(line: string, from: number, separator: string): number {
  let at = from;
  while (line[at] === ' ' || (separator === ' ' && line[at] === '\t')) at++;
  return at;
}

/** Where the cell ends, if nothing but spaces lies between, and otherwise -1. */
function cellEnd(line: string, from: number, separator: string): number {
  if (separator === ' ' && (line[from] === ' ' || line[from] === '\t')) return from;
  let at = from;
  while (line[at] === ' ' || line[at] === '\r') at++;
  return at >= line.length || line.startsWith(separator, at) ? at : -1;
}
