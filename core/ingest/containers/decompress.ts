import { MAX_LAYERS } from '../limits.ts';
import { peek } from '../peek.ts';
import type { Peeked } from '../peek.ts';
import { bunzip2 } from './bzip2.ts';
import { Damage, untilDamage } from './damage.ts';
import { gunzip } from './gzip.ts';
import { unzstd } from './zstd.ts';

export const HEAD_BYTES = 4096;

type Unpack = (chunks: AsyncIterable<Buffer>) => AsyncIterable<Buffer>;

/** Each with the start of its data in hexadecimal. */
const COMPRESSIONS: [name: string, signature: RegExp, unpack: Unpack][] = [
  ['gzip', /^1f8b/, gunzip],
  ['bzip2', /^425a683[1-9](3141|1772|.{0,2}$)/, bunzip2],
  ['zstd', /^(28b52ffd|5.2a4d18)/, unzstd],
];

export interface Decompressed extends Peeked {
  /** The compressions that were taken off, from the outside in. */
  layers: string[];
}

/** Stops one past the limit of layers, which is for the caller to refuse. */
export async function decompress(bytes: AsyncIterable<Buffer>): Promise<Decompressed> {
  const layers: string[] = [];
  let content = await peek(bytes, HEAD_BYTES);
  while (layers.length <= MAX_LAYERS) {
    const start = content.head.toString('hex', 0, 6);
    const found = COMPRESSIONS.find(([, signature]) => signature.test(start));
    if (!found) break;
    layers.push(found[0]);
    content = await peek(unpackAllOf(content.chunks, found[2]), HEAD_BYTES);
  }
  return { layers, ...content };
}

/** A decoder reads ahead, and has to give up what it holds before damage further out is told. */
export async function* unpackAllOf(chunks: AsyncIterable<Buffer>, unpack: Unpack) {
  const damage: Damage[] = [];
  const note = (found: Damage) => damage.push(found);
  yield* untilDamage(unpack(untilDamage(chunks, note)), note);
  if (damage.length > 0) throw damage[0];
}
