import { createHash } from 'node:crypto';
import { open } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { explainFileError } from '../files/file-error.ts';

const CHUNK_BYTES = 256 * 1024;

export interface FileBytes {
  chunks: AsyncIterable<Buffer>;
  /** Reads whatever `chunks` has not, and gives the size and checksum of the whole. */
  measure(): Promise<{ bytes: number; sha256: string }>;
}

/** Lends `use` one pass over a file. `onRead` is told how many bytes have been read so far. */
export async function withFileBytes<T>(
  path: string,
  onRead: (bytes: number) => void,
  use: (file: FileBytes) => Promise<T>,
): Promise<T> {
  const explain = (error: unknown) => {
    throw explainFileError(error, 'read', path);
  };
  const handle: FileHandle = await open(path).catch(explain);
  const hash = createHash('sha256');
  let bytes = 0;
  let ended = false;

  async function readChunk(): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const { bytesRead } = await handle.read(buffer, 0, CHUNK_BYTES, null).catch(explain);
    const chunk = buffer.subarray(0, bytesRead);
    hash.update(chunk);
    bytes += bytesRead;
    ended = bytesRead === 0;
    onRead(bytes);
    return chunk;
  }

  async function* chunks(): AsyncGenerator<Buffer> {
    while (!ended) yield await readChunk();
  }

  async function measure() {
    while (!ended) await readChunk();
    return { bytes, sha256: hash.digest('hex') };
  }

  try {
    return await use({ chunks: chunks(), measure });
  } finally {
    await handle.close();
  }
}
