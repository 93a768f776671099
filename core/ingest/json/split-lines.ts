import { isUtf8 } from 'node:buffer';
import type { Rejection } from '../../contract/imports.ts';
import { Damage } from '../containers/damage.ts';
import { MAX_RECORD_BYTES } from '../limits.ts';
import { decodeMixed } from '../mixed-text.ts';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export interface TextRecord {
  /** Counted from 1. */
  line: number;
  text: string;
  /** Whether it had bytes that are not UTF-8, whose meaning is a guess. */
  garbled: boolean;
}

/** Hands each line that is not blank to `take`, or the reason why it cannot be had. */
export async function splitLines(
  chunks: AsyncIterable<Buffer>,
  take: (record: TextRecord | Rejection) => void,
  maxBytes = MAX_RECORD_BYTES,
): Promise<void> {
  let line = 1;
  let pieces: Buffer[] = [];
  let length = 0;
  let afterReturn = false;

  function hold(piece: Buffer): void {
    length += piece.length;
    if (length > maxBytes) pieces = [];
    else if (piece.length > 0) pieces.push(piece);
  }

  function endLine(): void {
    if (length > maxBytes) {
      take({ line, reason: `The record is over the limit of ${maxBytes / 2 ** 20} MiB.` });
    } else if (length > 0) {
      const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
      const garbled = !isUtf8(bytes);
      // Trimming also removes a byte-order mark, which joined files have in the middle.
      const text = (garbled ? decodeMixed(bytes) : bytes.toString()).trim();
      if (text) take({ line, text, garbled });
    }
    pieces = [];
    length = 0;
    line++;
  }

  try {
    for await (const chunk of chunks) {
      let start = 0;
      for (const end of lineEnds(chunk)) {
        hold(chunk.subarray(start, end));
        const endsCrlf = afterReturn && length === 0 && chunk[end] === LINE_FEED;
        if (!endsCrlf) endLine();
        afterReturn = chunk[end] === CARRIAGE_RETURN;
        start = end + 1;
      }
      hold(chunk.subarray(start));
    }
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    take({ line, reason: error.message });
    return;
  }
  endLine();
}

function* lineEnds(chunk: Buffer): Generator<number> {
  let feed = chunk.indexOf(LINE_FEED);
  let carriageReturn = chunk.indexOf(CARRIAGE_RETURN);
  while (feed !== -1 || carriageReturn !== -1) {
    if (carriageReturn === -1 || (feed !== -1 && feed < carriageReturn)) {
      yield feed;
      feed = chunk.indexOf(LINE_FEED, feed + 1);
    } else {
      yield carriageReturn;
      carriageReturn = chunk.indexOf(CARRIAGE_RETURN, carriageReturn + 1);
    }
  }
}
