import crc32 from 'crc-32';
import { observed } from '../file-bytes.ts';
import type { OpenFile } from '../file-bytes.ts';
import { bunzip2 } from './bzip2.ts';
import { Damage } from './damage.ts';
import { unpackAllOf } from './decompress.ts';
import { inflate } from './gzip.ts';
import { isLocalHeader, lengthOfHeader, LOCAL_HEADER_BYTES } from './zip-directory.ts';
import type { ZipEntry } from './zip-directory.ts';
import { unzstd } from './zstd.ts';

const ENCRYPTED = 1;
const METHODS = new Map<number, (chunks: AsyncIterable<Buffer>) => AsyncIterable<Buffer>>([
  [0, (chunks) => chunks],
  [8, inflate],
  [12, bunzip2],
  [93, unzstd],
]);

/** The start of an entry, or the end record of an archive that has none. */
export function isZip(head: Buffer): boolean {
  return /^504b(0304|0506)/.test(head.toString('hex', 0, 4));
}

/** Reads nothing until it is asked to. `onRead` is told how many packed bytes each step took. */
export async function* zipContent(
  file: OpenFile,
  entry: ZipEntry,
  onRead: (bytes: number) => void,
): AsyncGenerator<Buffer> {
  const unpack = METHODS.get(entry.method);
  if (entry.flags & ENCRYPTED) throw new Damage('ZIP', { unsupported: 'needs a password' });
  if (!unpack) throw new Damage('ZIP', { unsupported: `is packed by method ${entry.method}` });

  let checksum = 0;
  const packed = observed(packedContent(file, entry), ({ length }) => onRead(length));
  yield* observed(unpackAllOf(packed, unpack), (chunk) => (checksum = crc32.buf(chunk, checksum)));
  if (checksum >>> 0 !== entry.checksum) throw new Damage('ZIP', 'damaged');
}

async function* packedContent(file: OpenFile, { offset, packedBytes }: ZipEntry) {
  const header = Number.isSafeInteger(offset) ? await file.read(offset, LOCAL_HEADER_BYTES) : null;
  if (!header || !isLocalHeader(header)) throw new Damage('ZIP', 'damaged');
  const start = offset + lengthOfHeader(header);
  let left = packedBytes;
  yield* observed(file.chunks(start, start + packedBytes), ({ length }) => (left -= length));
  if (left > 0) throw new Damage('ZIP', 'cut off');
}
