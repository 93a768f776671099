/** Thrown by a container that cannot be unpacked any further. What it gave before is kept. */
export class Damage extends Error {
  constructor(compression: string, how: 'cut off' | 'damaged') {
    super(`The ${compression} data is ${how} here, and nothing after it can be read.`);
  }
}
