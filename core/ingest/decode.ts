import { isAscii, isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import iconv from 'iconv-lite';
import { RoostError } from '../contract/errors.ts';
import { COMMON_ENCODINGS } from '../contract/import-options.ts';
import { guessEncoding } from './code-page.ts';
import type { Doubt } from './formats/format.ts';
import { decodeMixed, wholeRuns } from './mixed-text.ts';
import { peek } from './peek.ts';

const MARK_BYTES = 256;
const GUESS_BYTES = 64 * 1024;
const NAMING_BYTES = 256 * 1024;
const NEWLINE = 0x0a;

const MARKS = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

type Chunks = AsyncIterable<Buffer>;
type Note = (doubt: Doubt, line: number, detail?: string) => void;

export interface Decoded {
  /** As the start of the file shows it. A code page that shows only later is told to `note`. */
  encoding: string;
  /** Valid UTF-8, in which records can be found without making text of all that lies between. */
  chunks: Chunks;
}

/** `note` hears of each line with bytes read as Windows-1252, and of any other guessed code page. */
export async function decode(bytes: Chunks, chosen?: string, note?: Note): Promise<Decoded> {
  const { head, chunks } = await peek(bytes, MARK_BYTES);
  const marked = markedEncoding(head);
  const named = chosen?.trim().toLowerCase();
  // "utf-16" alone leaves the byte order to the file.
  const isOpen = named === undefined || (/^utf-?16$/.test(named) && marked !== null);
  let encoding = isOpen ? marked : chosenEncoding(named);

  async function* guessing(): Chunks {
    const iterator = chunks[Symbol.asyncIterator]();
    const rest = { [Symbol.asyncIterator]: () => iterator };
    let line = 1;
    for await (const chunk of rest) {
      // Every candidate agrees on ASCII, so the choice can wait for the first other byte.
      const end = isAscii(chunk) ? chunk.length : chunk.findIndex((byte) => byte > 0x7f);
      line += countLines(chunk.subarray(0, end));
      yield chunk.subarray(0, end);
      if (end === chunk.length) continue;

      const ahead = await peek(after(chunk.subarray(end), rest), GUESS_BYTES);
      encoding = guessEncoding(ahead.head);
      if (encoding === 'utf-8' || encoding === 'windows-1252') {
        yield* mend(ahead.chunks, line, encoding === 'utf-8', note);
      } else {
        note?.('encoding-guessed', line, encoding);
        yield* transcode(ahead.chunks, encoding);
      }
      return;
    }
  }

  let source: Chunks;
  if (encoding === null) source = guessing();
  else if (encoding === 'utf-8') source = mend(chunks, 1, true, note);
  else source = transcode(chunks, encoding);
  const started = await peek(source, NAMING_BYTES);
  return { encoding: encoding ?? 'utf-8', chunks: started.chunks };
}

export function chosenEncoding(name: string): string {
  if (/^(utf-?8(-?sig|-?bom)?|cesu-?8)$/.test(name)) return 'utf-8';
  if (!/^(base64|hex)$/.test(name) && iconv.encodingExists(name)) return name;
  const hint = `Choose one such as ${COMMON_ENCODINGS.join(', ')}.`;
  throw new RoostError('usage', `There is no encoding called "${name}".`, hint);
}

function markedEncoding(head: Buffer): string | null {
  const start = head.toString('hex', 0, 4);
  const mark = MARKS.find(([bytes]) => start.startsWith(bytes));
  if (mark) return mark[1];

  // With no byte-order mark, UTF-16 shows in the zero that goes with each ASCII character.
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const enough = Math.max(1, head.length / 16);
  if (zeros[1] > enough && zeros[0] < zeros[1] / 4) return 'utf-16le';
  if (zeros[0] > enough && zeros[1] < zeros[0] / 4) return 'utf-16be';
  return null;
}

async function* after(first: Buffer, rest: Chunks): Chunks {
  yield first;
  yield* rest;
}

function countLines(bytes: Buffer): number {
  let count = 0;
  for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) count++;
  return count;
}

/** Files are often joined from parts in UTF-8 and in Windows-1252, so each is ready for the other. */
async function* mend(chunks: Chunks, firstLine: number, mostlyUtf8: boolean, note?: Note): Chunks {
  let line = firstLine;
  let noted = 0;
  const onStray = () => {
    if (noted !== line) note?.('text-garbled', line);
    noted = line;
  };
  for await (const chunk of wholeRuns(chunks)) {
    if (mostlyUtf8 ? isUtf8(chunk) : isAscii(chunk)) {
      line += countLines(chunk);
      yield chunk;
      continue;
    }
    const texts: string[] = [];
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(NEWLINE, start) + 1 || chunk.length;
      texts.push(decodeMixed(chunk.subarray(start, end), mostlyUtf8, onStray));
      if (chunk[end - 1] === NEWLINE) line++;
      start = end;
    }
    yield Buffer.from(texts.join(''));
  }
}

async function* transcode(chunks: Chunks, encoding: string): Chunks {
  // iconv-lite would part the halves of an emoji that lies across two chunks of UTF-16.
  if (/^utf-?16[lb]e$/.test(encoding)) {
    const decoder = new TextDecoder(`utf-16${encoding.slice(-2)}`);
    for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
    yield Buffer.from(decoder.decode());
    return;
  }
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.write(chunk));
  yield Buffer.from(decoder.end() ?? '');
}
