import { open } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import type { AsyncBuffer, FileMetaData, RowGroup } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { messageOf, RoostError } from '../../contract/errors.ts';
import type { ImportOptions } from '../../contract/import-options.ts';
import type { Entry } from '../entry.ts';
import type { JsonObject } from '../json/values.ts';
import { MAX_COLUMNS } from '../limits.ts';
import type { Sink } from '../sink.ts';
import { tooManyColumns } from './names.ts';
import { readObjects } from './objects.ts';

/** A larger row group is read in parts, since its values take many times their size as objects. */
const PART_BYTES = 48 * 1024 * 1024;
const PART_CELLS = 2_000_000;

export async function readParquet(entry: Entry, options: ImportOptions, sink: Sink): Promise<void> {
  const handle = await open(await entry.asFile());
  let hasFailed = false;
  const fail = (error: unknown) => {
    hasFailed = true;
    throw damaged(entry, error);
  };
  try {
    const file = await bufferOf(handle, () => hasFailed);
    const metadata = await parquetMetadataAsync(file).catch(fail);
    if ((metadata.schema.at(0)?.num_children ?? 0) > MAX_COLUMNS) throw tooManyColumns();
    const reader = readObjects(options, sink, { format: 'parquet', encoding: null });
    let first = 0;
    for (const group of metadata.row_groups) {
      const count = Number(group.num_rows);
      const size = Math.ceil(Number(group.total_byte_size) / count);
      const step = rowsInPart(group, size);
      for (let start = first; start < first + count; start += step) {
        const rows = await readPart(
          file,
          metadata,
          start,
          Math.min(start + step, first + count),
        ).catch(fail);
        rows.forEach((row, index) => reader.take(row, start + index + 1, size));
      }
      first += count;
    }
    reader.finish();
  } finally {
    await handle.close();
  }
}

function rowsInPart({ columns }: RowGroup, rowBytes: number): number {
  return Math.ceil(
    Math.min(PART_BYTES / Math.max(1, rowBytes), PART_CELLS / Math.max(1, columns.length)),
  );
}

function readPart(
  file: AsyncBuffer,
  metadata: FileMetaData,
  rowStart: number,
  rowEnd: number,
): Promise<JsonObject[]> {
  return parquetReadObjects({
    file,
    metadata,
    compressors,
    rowStart,
    rowEnd,
    useOffsetIndex: true,
  });
}

/** After a failure, reads under way never end: hyparquet would go on, and reject with no one to hear. */
async function bufferOf(handle: FileHandle, hasFailed: () => boolean): Promise<AsyncBuffer> {
  const { size } = await handle.stat();
  return {
    byteLength: size,
    async slice(start, end = size) {
      const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - Math.max(0, start)) || 0);
      if (bytes.length > 0) await handle.read(bytes, 0, bytes.length, Math.max(0, start));
      else await setImmediate();
      return hasFailed() ? new Promise<never>(() => undefined) : bytes.buffer;
    },
  };
}

function damaged({ name }: Entry, error: unknown): RoostError {
  const message = `${name} is a Parquet file that is cut off, damaged or of a kind that cannot be read (${messageOf(error)}).`;
  return new RoostError('input', message, 'Copy it again, or save it again as Parquet or CSV.');
}
