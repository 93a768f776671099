import iconv from 'iconv-lite';
import { markOf } from './bookmark.ts';
import type { Bookmark } from './bookmark.ts';
import type { OpenFile } from './file-bytes.ts';
import { MAX_RECORD_BYTES } from './limits.ts';

const STEP_BYTES = 256 * 1024;

/** The whole lines that a file has gained since its bookmark. */
export interface NewLines {
  start: number;
  end: number;
  /** The line breaks before `start` and before `end`. */
  linesBefore: number;
  linesAfter: number;
  /** Whether the file was emptied or replaced, so that all of it is new. */
  isRestart: boolean;
  /** Whether they begin with a line that was rejected before it was whole. */
  isRetry: boolean;
}

export async function findNewLines(
  file: OpenFile,
  bookmark: Bookmark,
  encoding: string,
): Promise<NewLines | null> {
  const lineBreak = iconv.encode('\n', encoding, { addBOM: false });
  const size = await file.size();
  const isRestart =
    size < bookmark.offset || (await markOf(file, bookmark.offset)) !== bookmark.mark;
  const offset = isRestart ? 0 : bookmark.offset;
  if (size === offset) return null;

  const lastLine = await startOfLine(file, size, lineBreak);
  const end = (await isWholeRecord(file, lastLine, size, encoding)) ? size : lastLine;
  if (end <= offset) return null;

  const known = isRestart ? 0 : bookmark.lines;
  const linesBefore = known ?? (await countBreaks(file, 0, offset, lineBreak));
  const isRetry = !isRestart && bookmark.rejectedLine === linesBefore + 1;
  const start = isRetry ? await startOfLine(file, offset, lineBreak) : offset;
  const linesAfter = linesBefore + (await countBreaks(file, start, end, lineBreak));
  return { start, end, linesBefore, linesAfter, isRestart, isRetry };
}

/** Some collectors write the line break before a record, and not after it. */
async function isWholeRecord(file: OpenFile, start: number, end: number, encoding: string) {
  if (start === end || end - start > MAX_RECORD_BYTES) return false;
  const text = iconv.decode(await file.read(start, end - start), encoding).trim();
  try {
    return text.endsWith('}') && Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

async function startOfLine(file: OpenFile, before: number, lineBreak: Buffer): Promise<number> {
  for (let end = before - (before % lineBreak.length); end > 0; end -= STEP_BYTES) {
    const start = Math.max(0, end - STEP_BYTES);
    const last = breaksIn(await file.read(start, end - start), lineBreak).at(-1);
    if (last !== undefined) return start + last + lineBreak.length;
  }
  return 0;
}

async function countBreaks(file: OpenFile, start: number, end: number, lineBreak: Buffer) {
  let count = 0;
  for await (const chunk of file.chunks(start, end)) count += breaksIn(chunk, lineBreak).length;
  return count;
}

/** In UTF-16, the same two bytes can also be the halves of two other characters. */
function breaksIn(bytes: Buffer, lineBreak: Buffer): number[] {
  const places: number[] = [];
  for (let at = bytes.indexOf(lineBreak); at >= 0; at = bytes.indexOf(lineBreak, at + 1)) {
    if (at % lineBreak.length === 0) places.push(at);
  }
  return places;
}
