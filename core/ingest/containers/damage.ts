/** Thrown by a container that cannot be unpacked any further. What it gave before is kept. */
export class Damage extends Error {
  constructor(container: string, how: 'cut off' | 'damaged' | { unsupported: string }) {
    // A checksum shows damage only at the end of what it covers.
    const where = how === 'damaged' ? 'here or earlier' : 'here';
    super(
      typeof how === 'string'
        ? `The ${container} data is ${how} ${where}, and nothing further can be read.`
        : `The ${container} data ${how.unsupported}. Unpack it with another program first.`,
    );
  }
}

/** Ends where the chunks are damaged, and tells `onDamage` in place of throwing. */
export async function* untilDamage(
  chunks: AsyncIterable<Buffer>,
  onDamage: (damage: Damage) => void,
): AsyncGenerator<Buffer> {
  try {
    yield* chunks;
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    onDamage(error);
  }
}
