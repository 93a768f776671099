import { randomUUID } from 'node:crypto';
import { chmodSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { RoostError } from '../contract/errors.ts';
import { explainFileError } from './file-error.ts';
import { isRunning } from './processes.ts';

const PARTIAL_NAME = /^\..*\.roost-partial-(\d+)(-journal|-wal|-shm)?$/;
const unfinished = new Set<string>();

/**
 * Has `write` fill a hidden file beside `path`, which takes its name only once complete. So a
 * failure leaves no half-written file, and never harms the one it would replace.
 */
export async function writeWhole<T>(
  path: string,
  write: (partial: string) => T | Promise<T>,
): Promise<T> {
  try {
    const earlier = statSync(path, { throwIfNoEntry: false });
    if (earlier && !earlier.isFile()) {
      const what = earlier.isDirectory() ? 'a folder' : 'a device or pipe';
      throw new RoostError('input', `Cannot write ${path}: it is ${what}.`, 'Name a file.');
    }
    // Renaming would replace a link itself, and not the file that it leads to.
    return await replace(earlier ? realpathSync(path) : path, earlier?.mode, write);
  } catch (error) {
    throw explainFileError(error, 'write', path);
  }
}

async function replace<T>(
  path: string,
  mode: number | undefined,
  write: (partial: string) => T | Promise<T>,
): Promise<T> {
  const partial = join(dirname(path), `.${randomUUID()}.roost-partial-${process.pid}`);
  removeAbandoned(dirname(path));
  unfinished.add(partial);
  try {
    const value = await write(partial);
    if (mode !== undefined && mode !== statSync(partial).mode) chmodSync(partial, mode);
    renameSync(partial, path);
    return value;
  } catch (error) {
    removePartial(partial);
    throw error;
  } finally {
    unfinished.delete(partial);
  }
}

/** Removes the partial files of this process, which is about to end. */
export function removeUnfinished(): void {
  unfinished.forEach(removePartial);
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

function removePartial(partial: string): void {
  for (const suffix of ['', '-journal', '-wal', '-shm']) remove(partial + suffix);
}

function remove(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // Tidying up must not hide the outcome of the write. The next write here tries again.
  }
}
