import CRC32 from 'crc-32';
import { mixBits } from './random.ts';

/**
 * Whether a row is held out. It depends on the row's key and the seed alone, so copies of one text
 * stay on one side, whatever the order or number of the other rows.
 */
export function isHeldOut(key: string, seed: number, testShare: number): boolean {
  return drawFor(key, seed) < testShare;
}

/** A number in [0, 1), uniform over keys. */
export function drawFor(key: string, seed: number): number {
  return mixBits(CRC32.str(key) ^ mixBits(seed)) / 2 ** 32;
}
