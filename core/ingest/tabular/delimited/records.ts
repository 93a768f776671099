import { countOf } from '../../../contract/words.ts';
import { MAX_RECORD_BYTES } from '../../limits.ts';
import { isBlank, isTyped } from '../values/kinds.ts';
import type { Dialect } from './dialect.ts';
import { TOO_LONG } from './lines.ts';
import type { Lines } from './lines.ts';
import { allFit, exactCells, mergedCells } from './repair.ts';
import { scan } from './scan.ts';
import type { Quoting, Scanned } from './scan.ts';
import type { Shape } from './shape.ts';

/** What the next `count` lines are: cells, a reason for rejecting them, or neither if blank. */
export interface Found {
  count: number;
  cells?: string[];
  isRepaired?: boolean;
  reason?: string;
}

export const COMMENT = /^(?:[#%]+(?:\s|$)|%%|```)/;
const MOST_JOINED_LINES = 50;
const OVER_LIMIT = `It is longer than ${MAX_RECORD_BYTES / 2 ** 20} MiB, which is the limit for a record.`;

/** Finds each record among the lines. One that breaks the rules never takes a sound one with it. */
export class Records {
  readonly #lines: Lines;
  readonly #dialect: Dialect;
  readonly #shape: Shape;
  readonly #width: number;
  #hasStrayQuotes: boolean;

  constructor(lines: Lines, dialect: Dialect, shape: Shape, hasStrayQuotes: boolean) {
    this.#lines = lines;
    this.#dialect = dialect;
    this.#shape = shape;
    this.#width = shape.kinds.length;
    this.#hasStrayQuotes = hasStrayQuotes;
  }

  next(): Found | null {
    const line = this.#lines.at(0);
    if (line === undefined) return null;
    if (line === TOO_LONG) return { count: 1, reason: OVER_LIMIT };
    if (/^[\s\p{Cc}]*$/u.test(line) || (COMMENT.test(line) && !this.#isRecordAt(0)))
      return { count: 1 };

    let record = this.#scan(this.#dialect.quoting);
    if (record && this.#swallows(record)) record = null;
    if (record?.cells.every(isBlank)) return { count: record.count };
    const cells = exactCells(record, this.#width);
    if (record && cells) return { count: record.count, cells };
    if (record?.cells.length === this.#width + this.#shape.spare) return record;

    this.#hasStrayQuotes ||= !record;
    const repaired = this.#requoted() ?? this.#rejoined();
    if (repaired) return { ...repaired, isRepaired: true };
    if (record && record.cells.length < this.#width && this.#mayBeShort(record))
      return { ...record, isRepaired: this.#shape.header !== null };
    if (record && this.#holdsRecord(record.count)) record = null;
    return { count: record?.count ?? 1, reason: this.#reason(record) };
  }

  #scan(quoting: Quoting, ahead = 0): Scanned | null {
    return scan(this.#lines, ahead, this.#dialect.separator, quoting, this.#width);
  }

  /** Whether the line is a record by itself, or the sound start of one. */
  #isRecordAt(ahead: number): boolean {
    const { kinds } = this.#shape;
    const record = this.#scan('tidy', ahead);
    if (!record || record.cells.every(isBlank)) return false;
    const cells =
      exactCells(record, this.#width) ?? mergedCells(record, kinds, this.#dialect.separator);
    if (cells) return allFit(cells, kinds);
    // Only a long id or a date tells a record's start from a line of its text.
    const [first] = record.cells;
    return (
      record.cells.length > 1 &&
      isTyped(kinds[0]) &&
      first.length >= 8 &&
      allFit(record.cells.slice(0, 2), kinds)
    );
  }

  /** Two stray quotes, lines apart, make one well-formed cell of all the records between them. */
  #swallows({ count }: Scanned): boolean {
    if (count < (this.#hasStrayQuotes ? 2 : 3) || this.#width < 2) return false;
    if (this.#shape.kinds.every((kind) => kind === 'text')) return false;
    let records = 0;
    for (let ahead = 1; ahead < count; ahead++) {
      if (isBlank(this.#lines.at(ahead))) continue;
      if (!this.#isRecordAt(ahead)) return false;
      records++;
    }
    return records >= (this.#hasStrayQuotes ? 1 : 2) && this.#isRecordAt(0);
  }

  /** Reads the record's quotes by the other rules, the likeliest first. */
  #requoted(): Found | null {
    const { kinds, quoted } = this.#shape;
    const tidy = this.#scan('tidy');
    if (!tidy) return null;
    const stray = tidy.cells.findIndex((cell, index) => !tidy.quoted[index] && /^ *"/.test(cell));
    const isUnclosed = stray >= 0 && !/^ *".*"/s.test(tidy.cells.slice(stray).join(''));
    // A quote that is never closed, where one is due, shows that the record was cut off.
    const isCut = stray >= 0 && (quoted[stray] || (isUnclosed && this.#lines.stopsAt(0)));

    const rules: Quoting[] = isCut
      ? ['doubled', 'backslash', 'loose']
      : ['doubled', 'backslash', 'tidy', 'loose'];
    for (const rule of rules) {
      const record = this.#scan(rule);
      const cells = exactCells(record, this.#width);
      if (record && cells && allFit(cells, kinds) && !this.#holdsRecord(record.count))
        return { count: record.count, cells };
    }
    // In `"Yes", she said` the only quotes of the line are part of its text.
    const only = tidy.quoted.indexOf(true);
    const isSpeech =
      only >= 0 &&
      only === tidy.quoted.lastIndexOf(true) &&
      !quoted[only] &&
      tidy.cells[only + 1]?.startsWith(' ');
    const plain = (isSpeech && this.#scan('none')) || tidy;
    const cells = isCut || isUnclosed ? null : mergedCells(plain, kinds, this.#dialect.separator);
    return cells && { count: 1, cells };
  }

  #holdsRecord(count: number): boolean {
    for (let ahead = 1; ahead < count; ahead++) if (this.#isRecordAt(ahead)) return true;
    return false;
  }

  /** Joins the lines of a text that had line breaks and no quotes, until the record is complete. */
  #rejoined(): Found | null {
    const { kinds } = this.#shape;
    const { separator, end } = this.#dialect;
    let text = this.#lines.at(0) ?? '';
    for (let count = 2; count <= MOST_JOINED_LINES && text.length < 100_000; count++) {
      const next = this.#lines.at(count - 1);
      if (next === undefined || this.#isRecordAt(count - 1)) return null;
      text += end + next;
      const record = scan({ at: (ahead) => [text].at(ahead), end }, 0, separator, 'tidy');
      if (!record || record.cells.length < this.#width) continue;
      const cells = exactCells(record, this.#width) ?? mergedCells(record, kinds, separator);
      const isInText = (cell: string, index: number) =>
        !cell.includes(end) ||
        (kinds[index] === 'text' && index < this.#width - 1 && !cell.startsWith('"'));
      return cells?.every(isInText) && allFit(cells, kinds) ? { count, cells } : null;
    }
    return null;
  }

  #mayBeShort({ cells, count }: Scanned): boolean {
    const { isRagged, kinds } = this.#shape;
    return isRagged && cells.length > 1 && !this.#lines.stopsAt(count - 1) && allFit(cells, kinds);
  }

  #reason(record: Scanned | null): string {
    if (!record) {
      const isOver = this.#lines.sizeOf(Infinity) > MAX_RECORD_BYTES;
      return `A quote in it is stray or never closed, so it may be cut off.${isOver ? ` Otherwise, i${OVER_LIMIT.slice(1)}` : ''}`;
    }
    const has = `It has ${countOf(record.cells.length, 'cell')} for ${countOf(this.#width, 'column')}`;
    return record.cells.length < this.#width
      ? `${has}, so it is cut off or part of another.`
      : `${has}, and which of them belong together is not certain.`;
  }
}
