import * as Byte from './bytes.ts';
import type { Cursor } from './cursor.ts';

/** How a record began, which shows where the next one is likely to. */
export interface Opening {
  indent: number;
  /** Whether it is laid out over many lines. */
  spread: boolean;
  firstKey: string | null;
}

export function openingAt(cursor: Cursor): Opening {
  const start = cursor.preview();
  return {
    indent: cursor.indent,
    spread: /^[{[][ \t]*[\r\n]+([ \t]|"[^"]*"\s*:|[\r\n]*$)/.test(start),
    firstKey: /^\{\s*"([^"]*)"/.exec(start)?.[1] ?? null,
  };
}

/**
 * Passes a broken record, whose quotes and brackets cannot be trusted. It ends with its line, or its
 * indentation, or at an object in mid-line for which `isRecord` vouches.
 */
export async function passBroken(
  cursor: Cursor,
  { indent, spread }: Opening,
  isRecord: () => Promise<boolean>,
): Promise<void> {
  let [previous, last] = [0, 0];
  let refused = true;
  const isOutdented = () => cursor.startsLine && cursor.indent <= indent;
  const isInside = (byte: number) => {
    if (Byte.isBlank(byte)) return true;
    const isNested = last === Byte.OPEN_ARRAY || (last === Byte.COLON && previous === Byte.QUOTE);
    if (!refused && (isOutdented() || (byte === Byte.OPEN_OBJECT && !isNested))) return false;
    refused = false;
    previous = last;
    last = byte;
    return true;
  };

  while (await cursor.passWhile(isInside)) {
    const next = cursor.ahead[0];
    if (isOutdented()) {
      if (spread && next === Byte.CLOSE_OBJECT) {
        cursor.pass(1);
        return;
      }
      if (!spread || next === Byte.OPEN_OBJECT || cursor.indent < indent) return;
    }
    if (next === Byte.OPEN_OBJECT && (await isRecord())) return;
    refused = true;
  }
}

/**
 * Passes sound JSON that is not wanted, until `open` brackets and all that open on the way have
 * closed. Gives false if the file ends or another record starts before that.
 */
export async function passBalanced(cursor: Cursor, indent: number, open: number): Promise<boolean> {
  const { line } = cursor;
  let depth = open;
  let [inString, escaped, closed] = [false, false, false];
  await cursor.passWhile((byte) => {
    if (closed) return false;
    const startsRecord = byte === Byte.OPEN_OBJECT && cursor.startsLine && cursor.indent <= indent;
    if (startsRecord && cursor.line > line) return false;
    if (Byte.isLineEnd(byte)) inString = escaped = false;
    else if (escaped) escaped = false;
    else if (byte === Byte.QUOTE) inString = !inString;
    else if (inString) escaped = byte === Byte.BACKSLASH;
    else if (byte === Byte.OPEN_OBJECT || byte === Byte.OPEN_ARRAY) depth++;
    else if (byte === Byte.CLOSE_OBJECT || byte === Byte.CLOSE_ARRAY) depth--;
    closed = depth <= 0 && !inString;
    return true;
  });
  return closed;
}
