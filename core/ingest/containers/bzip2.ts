import decoder from 'unbzip2-stream/lib/bzip2.js';
import { Damage } from './damage.ts';

const LARGEST_BLOCK = 900_000;
// The decoder cannot wait for input, so a whole block must be at hand: at most 20 bits a symbol.
const READ_AHEAD = 2_500_000;

/**
 * Unpacks a block at a time. The library's own stream unpacks all it holds in one go, with no
 * regard for a slow reader, which on repetitive data takes gigabytes.
 */
export async function* bunzip2(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const input = new BitReader();
  const scratch = new Int32Array(LARGEST_BLOCK);
  let checksum: number | null = null;
  let output = Buffer.allocUnsafe(LARGEST_BLOCK);
  let length = 0;

  function write(byte: number): void {
    if (length === output.length) output = Buffer.concat([output], 2 * length);
    output[length++] = byte;
  }

  function* unpackDownTo(bytesLeft: number): Generator<Buffer> {
    while (input.bytesLeft > bytesLeft) {
      length = 0;
      try {
        // Parallel compressors write many streams, one after another.
        if (checksum === null) decoder.header(input.read);
        checksum = decoder.decompress(input.read, write, scratch, LARGEST_BLOCK, checksum ?? 0);
      } catch (error) {
        throw error instanceof Damage ? error : new Damage('bzip2', 'damaged');
      }
      if (length > 0) yield Buffer.from(output.subarray(0, length));
      if (checksum === null) input.skipPadding();
    }
    if (bytesLeft === 0 && checksum !== null) throw new Damage('bzip2', 'cut off');
  }

  for await (const chunk of chunks) {
    input.append(chunk);
    yield* unpackDownTo(READ_AHEAD);
  }
  yield* unpackDownTo(0);
}

class BitReader {
  #bytes = Buffer.alloc(0);
  #position = 0;

  get bytesLeft(): number {
    return this.#bytes.length - (this.#position >> 3);
  }

  append(chunk: Buffer): void {
    this.#bytes = Buffer.concat([this.#bytes.subarray(this.#position >> 3), chunk]);
    this.#position &= 7;
  }

  /** Copies made on tape or through fixed-size blocks end in zeros. */
  skipPadding(): void {
    while (this.#bytes[this.#position >> 3] === 0) this.#position += 8;
  }

  readonly read = (count: number | null): number => {
    const end = count === null ? (this.#position + 7) & ~7 : this.#position + count;
    if (end > 8 * this.#bytes.length) throw new Damage('bzip2', 'cut off');
    let bits = 0;
    for (let at = this.#position; at < end; at++) {
      bits = (bits << 1) | ((this.#bytes[at >> 3] >> (7 - (at & 7))) & 1);
    }
    this.#position = end;
    return bits;
  };
}
