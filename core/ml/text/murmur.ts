import { mixBits } from '../random.ts';

const SPARK_SEED = 42;
const encoder = new TextEncoder();
let bytes = new Uint8Array(256);

const rotate = (bits: number, by: number) => (bits << by) | (bits >>> (32 - by));
const scramble = (block: number) => Math.imul(rotate(Math.imul(block, 0xcc9e2d51), 15), 0x1b873593);

/** A term's feature from Spark 3 on: MurmurHash3 (x86, 32 bits, signed) of its UTF-8. */
export function bucketOf(term: string, buckets: number): number {
  const length = encode(term);
  let hash = SPARK_SEED;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const block = bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
    hash = (Math.imul(rotate(hash ^ scramble(block), 13), 5) + 0xe6546b64) | 0;
  }
  let tail = 0;
  for (let shift = 0; at < length; at++, shift += 8) tail |= bytes[at] << shift;
  const signed = mixBits(hash ^ scramble(tail) ^ length) | 0;
  return ((signed % buckets) + buckets) % buckets;
}

function encode(term: string): number {
  if (bytes.length < 3 * term.length) bytes = new Uint8Array(3 * term.length);
  for (let at = 0; at < term.length; at++) {
    const unit = term.charCodeAt(at);
    // Java writes half a surrogate pair as a question mark.
    if (unit > 127) return encoder.encodeInto(term.replace(/\p{Cs}/gu, '?'), bytes).written;
    bytes[at] = unit;
  }
  return term.length;
}
