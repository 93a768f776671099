import type { Doubt } from '../formats/format.ts';
import { MAX_DEPTH, MAX_RECORD_BYTES } from '../limits.ts';
import * as Byte from './bytes.ts';
import { Cursor } from './cursor.ts';
import { isTooDeep } from './parse.ts';
import type { Parsed, Parser } from './parser.ts';
import { openingAt, passBalanced, passBroken } from './recovery.ts';
import type { Opening } from './recovery.ts';
import { MAX_PARTS, Scanner } from './scanner.ts';
import type { Verdict } from './scanner.ts';
import { isObject } from './values.ts';

/** A record, or a page of them. */
export interface Piece extends Parsed {
  line: number;
  /** Whether it is an item of an array. */
  listed: boolean;
}

export interface Receiver {
  take(piece: Piece): void;
  reject(line: number, reason: string): void;
  doubt(doubt: Doubt, line: number): void;
}

/** Between records, in Latin-1: a byte-order mark, a JavaScript assignment, or a comment. */
export const FILLER =
  /^(?:\xef\xbb\xbf|;|(?:(?:var|let|const) +)?[A-Za-z_$][\w$.]* *=(?=\s*[[{])|\/\*.*?\*\/)/;
const LIST_START = /^\[\s*(?:[[\]{]|"\{|\/\*|$)/;
const WORD = /^[\w.+-]+/;
const MAX_ROW_BYTES = 256 * 1024;
const MAX_QUICK_LINE_BYTES = 1024 * 1024;

const CUT = 'The record is cut off or unclosed.';
const OVER_LIMIT = {
  'too-deep': `The record is nested over the limit of ${MAX_DEPTH} levels.`,
  'too-many': `The record is over the limit of ${MAX_PARTS / 1e6} million objects and arrays.`,
};

/** Finds the records in JSON of any layout, and holds no more than one at a time. */
export class Splitter {
  readonly #cursor: Cursor;
  readonly #parser: Parser;
  readonly #receiver: Receiver;
  readonly #maxBytes: number;
  #openLists = 0;
  #opensInARow = 0;
  /** The object whose list is being read item by item. */
  #page: { line: number; indent: number; depth: number; openLists: number } | null = null;
  #lastRecord: unknown = null;
  #hasPlainItems = false;
  #hasRejected = false;

  constructor(
    chunks: AsyncIterable<Buffer>,
    parser: Parser,
    receiver: Receiver,
    { firstLine = 1, maxBytes = MAX_RECORD_BYTES } = {},
  ) {
    this.#cursor = new Cursor(chunks, firstLine);
    this.#parser = parser;
    this.#receiver = receiver;
    this.#maxBytes = maxBytes;
  }

  async run(): Promise<void> {
    const cursor = this.#cursor;
    try {
      for (;;) {
        if (cursor.isShort) await cursor.fill();
        if (cursor.ahead.length === 0) break;
        if (!this.#passGap() && !this.#takeLine()) await this.#takeNext();
      }
    } finally {
      await cursor.close();
    }
    if (cursor.damage) this.#reject(cursor.line, CUT);
    if (!this.#hasRejected && this.#isListed) {
      this.#receiver.doubt('list-unclosed', cursor.line);
    }
  }

  get #isListed(): boolean {
    return this.#openLists > 0 || this.#page !== null;
  }

  #passGap(): boolean {
    const { ahead } = this.#cursor;
    let length = 0;
    while (Byte.isBlank(ahead[length]) || ahead[length] === Byte.COMMA) length++;
    if (length > 0) this.#cursor.pass(length);
    return length > 0;
  }

  /** A line that parses is a record, which spares JSON Lines the scan. */
  #takeLine(): boolean {
    const { ahead, startsLine, line } = this.#cursor;
    if (!startsLine || ahead[0] !== Byte.OPEN_OBJECT) return false;
    const reach = Math.min(MAX_QUICK_LINE_BYTES, this.#maxBytes / 2);
    let end = (ahead.length > reach ? ahead.subarray(0, reach) : ahead).indexOf(Byte.LINE_FEED);
    while (Byte.isBlank(ahead[end - 1]) || ahead[end - 1] === Byte.COMMA) end--;
    if (ahead[end - 1] !== Byte.CLOSE_OBJECT) return false;
    const parsed = this.#parser.parse(ahead.subarray(0, end));
    if (!parsed || parsed.json.includes('\r') || isTooDeep(parsed.json, parsed.value)) return false;
    this.#cursor.passInLine(end);
    this.#take(parsed, line);
    return true;
  }

  async #takeNext(): Promise<void> {
    const cursor = this.#cursor;
    const first = cursor.ahead[0];
    if (first === Byte.OPEN_OBJECT) return this.#takeRecord();
    if (first === Byte.CLOSE_ARRAY) return this.#closeList();
    const start = cursor.preview();
    if (LIST_START.test(start)) return this.#openList();
    if (first === Byte.OPEN_ARRAY) return this.#takeArray();
    if (start.startsWith('"{') || (this.#hasPlainItems && first === Byte.QUOTE)) {
      return this.#takeRecord();
    }
    const word = (this.#hasPlainItems ? WORD : /^null\b/).exec(start)?.[0];
    const parsed = word && this.#isListed && this.#parser.parse(Buffer.from(word));
    if (parsed) {
      cursor.pass(word.length);
      this.#take(parsed, cursor.line);
      return;
    }
    const filler = FILLER.exec(start);
    if (filler) {
      cursor.pass(filler[0].length);
      return;
    }
    await this.#rejectBroken('The line is not a JSON object.');
  }

  async #openList(): Promise<void> {
    const { line, indent } = this.#cursor;
    this.#cursor.pass(1);
    this.#openLists++;
    if (++this.#opensInARow <= MAX_DEPTH) return;
    await passBalanced(this.#cursor, indent, this.#opensInARow);
    this.#openLists -= this.#opensInARow;
    this.#reject(line, OVER_LIMIT['too-deep']);
  }

  async #closeList(): Promise<void> {
    const cursor = this.#cursor;
    const page = this.#page;
    this.#opensInARow = 0;
    if (page?.openLists !== this.#openLists) {
      this.#openLists = Math.max(0, this.#openLists - 1);
      cursor.pass(1);
      return;
    }
    this.#page = this.#lastRecord = null;
    if (cursor.preview().includes('"includes"')) this.#receiver.doubt('includes-unread', page.line);
    if (!(await passBalanced(cursor, page.indent, page.depth))) this.#reject(page.line, CUT);
  }

  /** A short array of plain values is a row, and a long one is a list of them. */
  async #takeArray(): Promise<void> {
    const verdict = await this.#scan(new Scanner(), MAX_ROW_BYTES);
    if (verdict !== 'unfinished' || this.#isListed) return this.#takeRecord();
    this.#hasPlainItems = true;
    return this.#openList();
  }

  async #takeRecord(): Promise<void> {
    const cursor = this.#cursor;
    const { line, indent } = cursor;
    const scanner = new Scanner();
    // A page is parsed whole if memory allows, because its posts may need what follows them.
    let verdict = await this.#scan(scanner, this.#maxBytes / 2);
    if (verdict === 'unfinished' && !scanner.lists.found(scanner.length)) {
      verdict = await this.#scan(scanner, this.#maxBytes);
    }
    const bytes = cursor.ahead.subarray(0, scanner.length);
    const parsed = verdict === 'whole' && this.#parser.parse(bytes);
    if (parsed) {
      if (scanner.spansLines) cursor.pass(bytes.length);
      else cursor.passInLine(bytes.length);
      this.#take(parsed, line);
      return;
    }

    const list = scanner.lists.found(scanner.length);
    if (list) {
      this.#page = { line, indent, depth: list.depth, openLists: this.#openLists };
      cursor.pass(list.start);
    } else if (verdict === 'cut' || verdict === 'invalid' || verdict === 'whole') {
      await this.#rejectBroken(verdict === 'cut' ? CUT : 'The record is not valid JSON.');
    } else {
      await passBalanced(cursor, indent, 0);
      const tooLong = `The record is over the limit of ${this.#maxBytes / 2 ** 20} MiB.`;
      this.#reject(line, verdict === 'unfinished' ? tooLong : OVER_LIMIT[verdict]);
    }
  }

  /** The verdict is "unfinished" only for a value longer than the limit. */
  async #scan(scanner: Scanner, limit: number): Promise<Verdict> {
    for (;;) {
      const verdict = scanner.scan(this.#cursor.ahead, limit);
      if (verdict !== 'unfinished' || scanner.length >= limit) return verdict;
      if (!(await this.#cursor.fill(scanner.length + 1))) return 'cut';
    }
  }

  async #rejectBroken(reason: string): Promise<void> {
    const { line } = this.#cursor;
    const opening = openingAt(this.#cursor);
    await passBroken(this.#cursor, opening, () => this.#startsRecord(opening));
    this.#reject(line, reason);
  }

  /** Whether the object ahead is the next record, and not a part of the broken one. */
  async #startsRecord({ firstKey, spread }: Opening): Promise<boolean> {
    const cursor = this.#cursor;
    const scanner = new Scanner();
    if ((await this.#scan(scanner, this.#maxBytes / 2)) !== 'whole') return false;
    const value = this.#parser.parse(cursor.ahead.subarray(0, scanner.length))?.value;
    if (!isObject(value)) return false;

    const keys = Object.keys(value);
    const last = this.#lastRecord;
    if (isObject(last)) {
      const shared = keys.filter((key) => key in last).length;
      if (shared * 2 > Math.max(keys.length, Object.keys(last).length)) return true;
    }
    // An entity, such as {id, indices}, may begin as its record does.
    if (keys[0] !== firstKey || keys.length <= 2) return false;
    if (!last && this.#isListed) return true;
    const endsFile = !(await cursor.fill(scanner.length + 1));
    return !spread && (endsFile || Byte.isLineEnd(cursor.ahead[scanner.length]));
  }

  #take({ value, json, isExact }: Parsed, line: number): void {
    this.#opensInARow = 0;
    this.#lastRecord = value;
    this.#receiver.take({ value, json, isExact, line, listed: this.#isListed });
  }

  #reject(line: number, reason: string): void {
    const cursor = this.#cursor;
    this.#opensInARow = 0;
    this.#hasRejected = true;
    const damage = cursor.ahead.length === 0 ? cursor.damage : null;
    if (damage) cursor.damage = null;
    this.#receiver.reject(line, damage ?? reason);
  }
}
