import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { explainFileError } from '../files/file-error.ts';

export interface InputFile {
  path: string;
  /** `null` for a pipe, whose length is unknown and which can be read only once. */
  bytes: number | null;
  /** Its path in the folder that was named, or `null` if the file itself was. */
  inFolder: string | null;
}

// A workspace is often kept beside its data.
const WORKSPACE_NAME = /\.roost(-wal|-shm|-journal)?$/;

/** Whether a file or folder is the system's business, and no part of the data around it. */
export function isHidden(name: string): boolean {
  return /^\.(?!\.?$)|^(__MACOSX|Thumbs\.db|desktop\.ini)$/.test(name) || WORKSPACE_NAME.test(name);
}

/** The file itself, or the files in a folder at any depth. */
export function listFiles(path: string): InputFile[] {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return [...filesIn(path, '', new Set())];
    return [{ path, bytes: stats.isFile() ? stats.size : null, inFolder: null }];
  } catch (error) {
    throw explainFileError(error, 'read', (error as NodeJS.ErrnoException).path ?? path);
  }
}

function* filesIn(parent: string, prefix: string, visited: Set<string>): Generator<InputFile> {
  // A link may lead back to a folder above it.
  const real = realpathSync(parent);
  if (visited.has(real)) return;
  visited.add(real);

  for (const name of readdirSync(parent).sort()) {
    if (isHidden(name)) continue;
    const path = join(parent, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) yield* filesIn(path, `${prefix}${name}/`, visited);
    else if (stats?.isFile()) yield { path, bytes: stats.size, inFolder: prefix + name };
  }
}
