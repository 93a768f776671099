import { MAX_DEPTH } from '../limits.ts';
import * as Byte from './bytes.ts';
import { ListFinder } from './list-finder.ts';

export type Verdict = 'whole' | 'unfinished' | 'cut' | 'invalid' | 'too-deep' | 'too-many';

/** Objects and arrays in one record. Parsed, millions of tiny ones take 30 times their size. */
export const MAX_PARTS = 4_000_000;

// What may come next.
const VALUE = 0;
const KEY = 1;
const COLON = 2;
const COMMA = 3;
// What the scanner is in the middle of. A word is a number, a literal, or a call such as Date(0).
const IN_TEXT = 4;
const IN_KEY = 5;
const IN_WORD = 6;
const IN_CALL = 7;

/**
 * Finds where one JSON value ends, or that it cannot end well. It checks the structure alone, and
 * leaves words and escapes to the parser.
 */
export class Scanner {
  /** How many bytes have been looked at. */
  length = 0;
  spansLines = false;
  readonly lists = new ListFinder();

  readonly #closers: number[] = [];
  #state = VALUE;
  #keyStart = 0;
  #parts = 0;

  /** `bytes` start with the value. Call again with more of them while it is unfinished. */
  scan(bytes: Buffer, limit: number): Verdict {
    const end = Math.min(bytes.length, limit);
    while (this.length < end) {
      const inString = this.#state === IN_TEXT || this.#state === IN_KEY;
      const fault = inString ? this.#string(bytes, end) : this.#step(bytes[this.length++]);
      if (fault) return fault;
      if (this.#state === COMMA && this.#closers.length === 0) return 'whole';
    }
    return 'unfinished';
  }

  #string(bytes: Buffer, end: number): Verdict | null {
    let index = this.length;
    for (; index < end; index++) {
      const byte = bytes[index];
      if (byte === Byte.BACKSLASH) {
        index++;
      } else if (byte === Byte.QUOTE) {
        const isKey = this.#state === IN_KEY;
        if (isKey) this.lists.key(bytes, this.#keyStart, index, this.#closers.length);
        this.#state = isKey ? COLON : COMMA;
        index++;
        break;
      } else if (byte <= Byte.CARRIAGE_RETURN && Byte.isLineEnd(byte)) {
        this.length = index;
        return 'cut';
      }
    }
    this.length = index;
    return null;
  }

  #step(byte: number): Verdict | null {
    const state = this.#state;
    if (Byte.isLineEnd(byte)) {
      this.spansLines = true;
      if (state === IN_WORD) this.#state = COMMA;
      return state === IN_CALL ? 'cut' : null;
    }
    if (state === IN_CALL) {
      if (byte === Byte.CLOSE_PARENTHESIS) this.#state = COMMA;
      return null;
    }
    if (Byte.isBlank(byte)) return null;

    const afterValue = state === COMMA || state === IN_WORD;
    const closers = this.#closers;
    switch (byte) {
      case Byte.QUOTE:
        this.#keyStart = this.length;
        return this.#move(state === KEY || state === VALUE, state === KEY ? IN_KEY : IN_TEXT);
      case Byte.COLON:
        return this.#move(state === COLON, VALUE);
      case Byte.COMMA:
        return this.#move(afterValue, closers.at(-1) === Byte.CLOSE_OBJECT ? KEY : VALUE);
      case Byte.OPEN_OBJECT:
      case Byte.OPEN_ARRAY:
        return state === VALUE ? this.#open(byte === Byte.OPEN_OBJECT) : 'cut';
      case Byte.CLOSE_OBJECT:
      case Byte.CLOSE_ARRAY: {
        const afterComma = state === (byte === Byte.CLOSE_OBJECT ? KEY : VALUE);
        this.lists.close(this.length, closers.length);
        return this.#move(closers.pop() === byte && (afterValue || afterComma), COMMA);
      }
      case Byte.OPEN_PARENTHESIS:
        return this.#move(state === IN_WORD, IN_CALL);
      default:
        return this.#move(state === VALUE || state === IN_WORD, IN_WORD);
    }
  }

  #open(isObject: boolean): Verdict | null {
    const closers = this.#closers;
    if (isObject && closers.at(-1) === Byte.CLOSE_ARRAY) {
      this.lists.item(this.length - 1, closers.length);
    }
    closers.push(isObject ? Byte.CLOSE_OBJECT : Byte.CLOSE_ARRAY);
    this.#state = isObject ? KEY : VALUE;
    if (++this.#parts > MAX_PARTS) return 'too-many';
    return closers.length > MAX_DEPTH ? 'too-deep' : null;
  }

  #move(allowed: boolean, next: number): Verdict | null {
    this.#state = next;
    if (allowed) return null;
    return this.spansLines ? 'cut' : 'invalid';
  }
}
