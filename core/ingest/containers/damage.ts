/** Thrown by a container that cannot be unpacked any further. What it gave before is kept. */
export class Damage extends Error {
  constructor(compression: string, how: 'cut off' | 'damaged') {
    // A checksum shows damage only at the end of what it covers.
    const where = how === 'damaged' ? 'here or earlier' : 'here';
    super(`The ${compression} data is ${how} ${where}, and nothing further can be read.`);
  }
}
