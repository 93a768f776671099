import { Readable } from 'node:stream';
import { parse } from 'csv-parse';
import { RoostError } from '../../contract/errors.ts';
import type { ImportOptions, Layout } from '../../contract/import-options.ts';
import { decode } from '../decode.ts';
import type { Entry } from '../entry.ts';
import type { Sink } from '../sink.ts';

export interface ObjectReader {
  take(record: Record<string, unknown>, line: number, size: number): void;
  finish(): void;
}

export async function readDelimited(
  entry: Entry,
  options: ImportOptions,
  sink: Sink,
): Promise<void> {
  const { encoding, chunks } = await decode(entry.chunks, options.encoding);
  const reader = readObjects(options, sink, { format: 'csv', encoding });
  const parser = parse({ columns: true, bom: true, delimiter: options.separator ?? ',' });
  let line = 1;
  for await (const record of Readable.from(chunks).pipe(parser)) {
    reader.take(record as Record<string, unknown>, ++line, 0);
  }
  reader.finish();
}

export const readXlsx: (
  entry: Entry,
  options: ImportOptions,
  sinkFor: (sheetName: string | null) => Sink,
) => Promise<void> = (entry) => Promise.reject(unread(entry));

export const readParquet: (entry: Entry, options: ImportOptions, sink: Sink) => Promise<void> = (
  entry,
) => Promise.reject(unread(entry));

function unread({ name }: Entry): RoostError {
  return new RoostError('input', `${name} cannot be read.`, 'Save it as CSV.');
}

export function readObjects(
  options: ImportOptions,
  sink: Sink,
  about: { format: string; encoding: string },
): ObjectReader {
  let columns: string[] | undefined;
  const choices = { separator: null, header: null, dateOrder: null, timeZone: null, map: {} };
  return {
    take(record, line) {
      if (!columns) {
        columns = Object.keys(record);
        const as = options.as ?? 'table';
        const layout: Layout = { ...about, ...choices, guessed: true, as, columns, rows: [] };
        sink.begin(layout, columns);
      }
      const cells = columns.map((name) => record[name] ?? null);
      sink.row(
        cells.map((cell) => (typeof cell === 'string' ? cell : JSON.stringify(cell))),
        line,
      );
    },
    finish: () => undefined,
  };
}
