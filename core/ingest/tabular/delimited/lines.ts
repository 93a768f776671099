import { MAX_RECORD_BYTES } from '../../limits.ts';

/** A record has no more lines than this, since each takes memory however short it is. */
const MOST_LINES = 1_000_000;

/** Thrown by `Lines.at` for a line that is yet to come. The record is then read again. */
export const NOT_YET = new Error('The line has not been read yet.');

/** Stands for a line over the limit, which is not kept. */
export const TOO_LONG = '\0too long';

export type LineEnd = '\n' | '\r';

/** A lone CR ends lines only in a file where that is the rule. Elsewhere it is part of a text. */
export function lineEndOf(text: string): LineEnd {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/\r(?![\r\n])/g) > count(/\n/g) ? '\r' : '\n';
}

/** The lines from the current record on. Each is without its end, but for the CR of a CRLF. */
export class Lines {
  readonly end: LineEnd;
  /** The number in the file of the current line. */
  number = 1;
  #lines: string[] = [];
  /** Where each line ends, counted in characters from the start of the file. */
  #ends: number[] = [];
  #first = 0;
  #length = 0;
  #partial = '';
  #isSkipping = false;
  #isClosed = false;
  #isUnended = false;

  readonly #rewrite: ((line: string) => string) | undefined;

  constructor(end: LineEnd, rewrite?: (line: string) => string) {
    this.#rewrite = rewrite;
    this.end = end;
  }

  add(text: string): void {
    this.#lines.splice(0, this.#first);
    this.#ends.splice(0, this.#first);
    this.#first = 0;
    const parts = text.split(this.end);
    parts.forEach((part, index) => {
      if (!this.#isSkipping) this.#partial += part;
      if (this.#partial.length > MAX_RECORD_BYTES)
        [this.#partial, this.#isSkipping] = [TOO_LONG, true];
      if (index < parts.length - 1) this.#push();
    });
  }

  /** Unless the text `isWhole`, a last line with no end is known to be cut off, and is dropped. */
  close(isWhole: boolean): void {
    this.#isUnended = isWhole && this.#partial !== '';
    if (this.#isUnended) this.#push();
    this.#isClosed = true;
  }

  /** The line so many after the current one, or `undefined` past the file's or a record's limit. */
  at(ahead: number): string | undefined {
    const index = this.#first + ahead;
    if (ahead > 0 && (ahead >= MOST_LINES || this.sizeOf(ahead) > MAX_RECORD_BYTES))
      return undefined;
    if (index < this.#lines.length) return this.#lines[index];
    if (this.#isClosed) return undefined;
    throw NOT_YET;
  }

  /** Whether the file stops in this line, with no line end. */
  stopsAt(ahead: number): boolean {
    return this.#isUnended && this.#first + ahead === this.#lines.length - 1;
  }

  /** The length of so many lines, from the current one. */
  sizeOf(count: number): number {
    const last = Math.min(this.#first + count, this.#lines.length) - 1;
    if (last < this.#first) return 0;
    return this.#ends[last] - this.#ends[this.#first] + this.#lines[this.#first].length;
  }

  advance(count: number): void {
    this.#first += count;
    this.number += count;
  }

  #push(): void {
    // Files joined end to end each bring their byte-order mark.
    const written = this.#partial.startsWith('\ufeff') ? this.#partial.slice(1) : this.#partial;
    const line = this.#rewrite?.(written) ?? written;
    this.#lines.push(line);
    this.#length += line.length + 1;
    this.#ends.push(this.#length);
    [this.#partial, this.#isSkipping] = ['', false];
  }
}

export function withoutEnd(line: string): string {
  let end = line.length;
  while (line[end - 1] === '\r') end--;
  return line.slice(0, end);
}
