import { statfsSync } from 'node:fs';
import { RoostError } from '../../contract/errors.ts';
import type { Caller } from '../job-runner.ts';

const MOST_BYTES = 2 ** 33;
const INTERVAL_MS = 100;

export function freeBytes(folder: string): number {
  try {
    const { bavail, bsize } = statfsSync(folder);
    return bavail * bsize;
  } catch {
    // Some file systems cannot tell.
    return Infinity;
  }
}

/**
 * Ends the work once half of the free space, or 8 GB of it, has gone. A query that sorts endless
 * rows never gives one to count, and fills files that SQLite has already unlinked.
 */
export async function watchingDisk<T>(
  free: () => number,
  caller: Caller,
  work: (caller: Caller) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = () => {
    controller.abort();
  };
  const floor = Math.max(free() / 2, free() - MOST_BYTES);
  const timer = setInterval(() => {
    if (free() < floor) stop();
  }, INTERVAL_MS);
  if (caller.signal.aborted) stop();
  caller.signal.addEventListener('abort', stop);
  try {
    return await work({ ...caller, signal: controller.signal });
  } catch (error) {
    if (caller.signal.aborted || !controller.signal.aborted) throw error;
    throw new RoostError(
      'input',
      'The query was stopped because it was filling the disk.',
      'Check that each join has a condition and each recursion an end, or free some space.',
    );
  } finally {
    clearInterval(timer);
  }
}
