export interface Peeked {
  /** As many bytes as were asked for, unless there are no more. */
  head: Buffer;
  /** Everything, the head included. */
  chunks: AsyncIterable<Buffer>;
}

/** Looks at the start of a stream without using it up. A failure waits its turn in `chunks`. */
export async function peek(source: AsyncIterable<Buffer>, bytes: number): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  const failures: unknown[] = [];
  try {
    for (let length = 0; length < bytes;) {
      const next = await iterator.next();
      if (next.done) break;
      taken.push(next.value);
      length += next.value.length;
    }
  } catch (error) {
    failures.push(error);
  }

  async function* chunks(): AsyncGenerator<Buffer> {
    try {
      yield* taken.splice(0);
      if (failures.length > 0) throw failures[0];
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head: Buffer.concat(taken).subarray(0, bytes), chunks: chunks() };
}
