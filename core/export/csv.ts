import { guardFormula } from '../contract/formula-guard.ts';
import { writeChunks } from '../files/write-chunks.ts';

export type CsvCell = string | number | bigint | null;

export interface CsvOptions {
  /** Leaves text as it is, even where a spreadsheet would run it as a formula. */
  exact?: boolean;
}

const NEEDS_QUOTES = /[",\r\n]/;
const CHUNK_LENGTH = 1 << 16;

/** RFC 4180, in pieces. Numbers keep full precision; NULL is an empty field, and '' is "". */
export function* csvChunks(
  columns: string[],
  rows: Iterable<CsvCell[]>,
  { exact = false }: CsvOptions = {},
): Generator<string> {
  // Readers drop a blank line, which is what a lone NULL would be.
  const line = (cells: CsvCell[]) =>
    `${cells.map((cell) => field(cell, exact)).join() || '""'}\r\n`;
  let chunk = line(columns);
  for (const row of rows) {
    chunk += line(row);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

export function writeCsv(
  path: string,
  columns: string[],
  rows: Iterable<CsvCell[]>,
  options?: CsvOptions,
): Promise<void> {
  return writeChunks(path, csvChunks(columns, rows, options));
}

function field(cell: CsvCell, exact: boolean): string {
  if (cell === null) return '';
  if (typeof cell !== 'string') return String(cell);
  const text = exact ? cell : guardFormula(cell);
  return text === '' || NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
