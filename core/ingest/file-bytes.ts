import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import { explainFileError } from '../files/file-error.ts';
import { Damage } from './containers/damage.ts';

const CHUNK_BYTES = 256 * 1024;
/** Enough to tell what a file is, so that little is read of one that is passed over. */
const FIRST_CHUNK_BYTES = 16 * 1024;

export interface OpenFile {
  /** Up to `length` bytes from `position`, or with `null` from where the last such read ended. */
  read(position: number | null, length: number): Promise<Buffer>;
  /** With no arguments, the whole file in a way that a pipe allows too. */
  chunks(start?: number, end?: number): AsyncGenerator<Buffer>;
  size(): Promise<number>;
}

export async function withFile<T>(path: string, use: (file: OpenFile) => Promise<T>): Promise<T> {
  const explain = (error: unknown) => {
    throw explainFileError(error, 'read', path);
  };
  const handle = await open(path).catch(explain);

  async function read(position: number | null, length: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(length);
    const { bytesRead } = await handle.read(buffer, 0, length, position).catch(explain);
    return buffer.subarray(0, bytesRead);
  }

  async function* chunks(start?: number, end = Infinity): AsyncGenerator<Buffer> {
    for (let at = start ?? 0, most = FIRST_CHUNK_BYTES; at < end; most = CHUNK_BYTES) {
      const chunk = await read(start === undefined ? null : at, Math.min(most, end - at));
      if (chunk.length === 0) return;
      at += chunk.length;
      yield chunk;
    }
  }

  try {
    return await use({ read, chunks, size: async () => (await handle.stat()).size });
  } finally {
    await handle.close();
  }
}

export interface Measures {
  bytes: number;
  sha256: string;
}

export interface Measured {
  /** Leaving these early does not close the source. */
  chunks: AsyncIterable<Buffer>;
  /** Reads whatever `chunks` has not, and gives the size and checksum of the whole. */
  measure: () => Promise<Measures>;
}

export function measured(source: AsyncIterable<Buffer>): Measured {
  const iterator = source[Symbol.asyncIterator]();
  const hash = createHash('sha256');
  let bytes = 0;

  async function next(): Promise<IteratorResult<Buffer>> {
    const step = await iterator.next();
    if (step.done) return step;
    hash.update(step.value);
    bytes += step.value.length;
    return step;
  }

  async function measure(): Promise<Measures> {
    try {
      while (!(await next()).done);
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
    }
    return { bytes, sha256: hash.copy().digest('hex') };
  }

  return { chunks: { [Symbol.asyncIterator]: () => ({ next }) }, measure };
}

export async function* observed(
  chunks: AsyncIterable<Buffer>,
  onChunk: (chunk: Buffer) => void,
): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) {
    onChunk(chunk);
    yield chunk;
  }
}
