import { readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCodeOf, explainFileError } from './file-error.ts';

const PARTIAL_NAME = /^\..*\.roost-partial-(\d+)(-journal|-wal|-shm)?$/;

/**
 * Has `write` fill a hidden file beside `path`, which takes its name only once complete. So a
 * failure leaves no half-written file, and never harms the one it would replace.
 */
export async function writeWhole<T>(
  path: string,
  write: (partial: string) => T | Promise<T>,
): Promise<T> {
  const partial = join(dirname(path), `.${basename(path)}.roost-partial-${process.pid}`);
  try {
    removeAbandoned(dirname(path));
    const value = await write(partial);
    renameSync(partial, path);
    return value;
  } catch (error) {
    remove(partial);
    throw explainFileError(error, 'write', path);
  }
}

/** Removes the partial files of writers that were killed. */
export function removeAbandoned(folder: string): void {
  for (const name of namesIn(folder)) {
    const pid = PARTIAL_NAME.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) remove(join(folder, name));
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // Tidying up must not hide the outcome of the write. The next write here tries again.
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === 'EPERM';
  }
}
