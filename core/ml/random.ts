/** Gives numbers uniform in [0, 1). */
export type Random = () => number;

/** MurmurHash3's finaliser: every bit of a 32-bit input reaches every bit of the output. */
export function mixBits(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Doty-Humphrey's SFC32. Integer arithmetic only, so a seed means the same on every runtime. */
export function seededRandom(seed: number): Random {
  let a = mixBits(seed + 0x9e3779b9);
  let b = mixBits(a + 0x9e3779b9);
  let c = mixBits(b + 0x9e3779b9);
  let counter = 1;
  return () => {
    const output = (a + b + counter) | 0;
    counter = (counter + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return (output >>> 0) / 2 ** 32;
  };
}
