import { closeSync, openSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { writeWhole } from './whole-file.ts';

export type Chunk = string | Uint8Array;

/** Writes a file whole or not at all. The event loop turns after each chunk, to hear a Ctrl-C. */
export function writeChunks(path: string, chunks: Iterable<Chunk>): Promise<void> {
  return writeWhole(path, async (partial) => {
    const file = openSync(partial, 'w');
    try {
      for (const chunk of chunks) {
        writeFileSync(file, chunk);
        await setImmediate();
      }
    } finally {
      closeSync(file);
    }
  });
}
