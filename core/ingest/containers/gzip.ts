import { createGunzip, createInflateRaw } from 'node:zlib';
import type { Gunzip, InflateRaw } from 'node:zlib';
import { errorCodeOf } from '../../files/file-error.ts';
import { Damage } from './damage.ts';

// Deflate expands at most 1,032 times, so one step never gives more than about 64 MiB.
const STEP_BYTES = 64 * 1024;
const OUTPUT_BYTES = 1024 * 1024;
const TAIL_BYTES = 32;

export function gunzip(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  return drive(
    'gzip',
    () => createGunzip({ chunkSize: OUTPUT_BYTES }),
    inSteps(chunks, TAIL_BYTES),
  );
}

/** The same compression without gzip's header and checksum, as ZIP holds it. */
export function inflate(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  return drive('ZIP', () => createInflateRaw({ chunkSize: 4 * STEP_BYTES }), inSteps(chunks, 0));
}

/** Step by step, since a piped stream throws away what it has buffered when it fails. */
async function* drive(
  name: string,
  create: () => Gunzip | InflateRaw,
  steps: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const stream = create();
  const output: Buffer[] = [];
  let failure: unknown;
  let endStep = () => {};
  stream.on('data', (chunk: Buffer) => output.push(chunk));
  stream.on('error', (error) => (failure = error));
  stream.on('close', () => {
    endStep();
  });
  const step = (input: Buffer | null) =>
    new Promise<void>((resolve) => {
      endStep = resolve;
      if (stream.closed) resolve();
      else if (input === null) stream.end();
      else
        stream.write(input, () => {
          resolve();
        });
    });

  try {
    for await (const input of steps) {
      // zlib works on another thread while the caller reads the step before.
      const ready = output.splice(0);
      const unpacking = step(input);
      yield* ready;
      await unpacking;
    }
    await step(null);
    yield* output;
  } finally {
    stream.destroy();
  }
  if (failure) {
    throw new Damage(name, errorCodeOf(failure) === 'Z_BUF_ERROR' ? 'cut off' : 'damaged');
  }
}

/**
 * zlib withholds the last output of a step that fails. So the tail goes in a byte at a time, and a
 * wrong checksum or a stray line break after it costs none of the data.
 */
async function* inSteps(chunks: AsyncIterable<Buffer>, tailBytes: number): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  for await (const chunk of chunks) {
    held = Buffer.concat([held, chunk]);
    while (held.length > tailBytes) {
      const length = Math.min(STEP_BYTES, held.length - tailBytes);
      yield held.subarray(0, length);
      held = held.subarray(length);
    }
  }
  for (const byte of held) yield Buffer.of(byte);
}
