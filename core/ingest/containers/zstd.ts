// The frame layout is that of RFC 8878, section 3.1.
import { Decompress } from 'fzstd';
import loadHashes from 'xxhash-wasm';
import { ByteReader } from './byte-reader.ts';
import { Damage } from './damage.ts';

const FRAME = 0xfd2fb528;
const SKIPPABLE_FRAME = 0x184d2a5;
const REPEATED_BYTE_BLOCK = 1;
const LARGEST_BLOCK = 128 * 1024;
/** The zstd program's own limit, unless it is told otherwise. */
const LARGEST_WINDOW = 128 * 1024 * 1024;

let hashes: ReturnType<typeof loadHashes> | undefined;

/** Hands the decoder a block at a time, since it unpacks all that it is given in one go. */
export async function* unzstd(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const input = new ByteReader(chunks);
  for (let start = await input.read(4); start.length > 0; start = await input.read(4)) {
    if (start.length < 4) throw new Damage('zstd', 'cut off');
    const magic = start.readUInt32LE();
    if (magic === FRAME) yield* unpackFrame(input, start);
    else if (magic >>> 4 !== SKIPPABLE_FRAME) throw new Damage('zstd', 'damaged');
    else if (!(await input.skip((await need(input, 4)).readUInt32LE()))) {
      throw new Damage('zstd', 'cut off');
    }
  }
}

async function* unpackFrame(input: ByteReader, magic: Buffer): AsyncGenerator<Buffer> {
  const { header, hasChecksum } = await readHeader(input);
  const hash = (await (hashes ??= loadHashes())).create64();
  const output: Buffer[] = [];
  const decoder = new Decompress((bytes) => {
    if (bytes.length > 0) output.push(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  });

  let before = [magic, header];
  for (let isLast = false; !isLast; before = []) {
    const blockHeader = await need(input, 3);
    const bits = blockHeader.readUIntLE(0, 3);
    if (bits >> 3 > LARGEST_BLOCK) throw new Damage('zstd', 'damaged');
    isLast = (bits & 1) === 1;
    const block = await need(input, ((bits >> 1) & 3) === REPEATED_BYTE_BLOCK ? 1 : bits >> 3);
    // The decoder wants room for the checksum, and never looks at it.
    const room = Buffer.alloc(isLast && hasChecksum ? 4 : 0);
    try {
      decoder.push(Buffer.concat([...before, blockHeader, block, room]), isLast);
    } catch {
      throw new Damage('zstd', 'damaged');
    }
    for (const bytes of output.splice(0)) {
      hash.update(bytes);
      yield bytes;
    }
  }
  if (
    hasChecksum &&
    (await need(input, 4)).readUInt32LE() !== Number(hash.digest() & 0xffffffffn)
  ) {
    throw new Damage('zstd', 'damaged');
  }
}

async function readHeader(input: ByteReader) {
  const [flags] = await need(input, 1);
  const isSingleSegment = (flags & 0x20) !== 0;
  const windowBytes = isSingleSegment ? 0 : 1;
  const dictionaryBytes = [0, 1, 2, 4][flags & 3];
  const sizeBytes = [isSingleSegment ? 1 : 0, 2, 4, 8][flags >> 6];
  const fields = await need(input, windowBytes + dictionaryBytes + sizeBytes);

  if (fields.subarray(windowBytes, windowBytes + dictionaryBytes).some((byte) => byte > 0)) {
    throw new Damage('zstd', { unsupported: 'needs a dictionary' });
  }
  const window = isSingleSegment
    ? fields.subarray(dictionaryBytes).reduceRight((size, byte) => 256 * size + byte, 0)
    : 2 ** (10 + (fields[0] >> 3)) * (1 + (fields[0] & 7) / 8);
  if (window > LARGEST_WINDOW) {
    throw new Damage('zstd', { unsupported: 'needs a window of over 128 MiB' });
  }
  return { header: Buffer.concat([Buffer.of(flags), fields]), hasChecksum: (flags & 4) !== 0 };
}

async function need(input: ByteReader, count: number): Promise<Buffer> {
  const bytes = await input.read(count);
  if (bytes.length < count) throw new Damage('zstd', 'cut off');
  return bytes;
}
