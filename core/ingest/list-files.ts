import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { explainFileError } from '../files/file-error.ts';

export interface InputFile {
  path: string;
  /** `null` for a pipe, whose length is unknown and which can be read only once. */
  bytes: number | null;
  /** The folder that was named, if the file itself was not. */
  folder: string | null;
}

// A workspace is often kept beside its data.
const WORKSPACE_NAME = /\.roost(-wal|-shm|-journal)?$/;

/** The named files, with each folder replaced by the files in it, at any depth. */
export function listFiles(paths: string[]): InputFile[] {
  return paths.flatMap((path) => {
    try {
      const stats = statSync(path);
      if (stats.isDirectory()) return [...filesIn(path, path, new Set())];
      return [{ path, bytes: stats.isFile() ? stats.size : null, folder: null }];
    } catch (error) {
      throw explainFileError(error, 'read', (error as NodeJS.ErrnoException).path ?? path);
    }
  });
}

function* filesIn(parent: string, folder: string, visited: Set<string>): Generator<InputFile> {
  // A link may lead back to a folder above it.
  const real = realpathSync(parent);
  if (visited.has(real)) return;
  visited.add(real);

  for (const name of readdirSync(parent).sort()) {
    if (name.startsWith('.') || WORKSPACE_NAME.test(name)) continue;
    const path = join(parent, name);
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) yield* filesIn(path, folder, visited);
    else if (stats?.isFile()) yield { path, bytes: stats.size, folder };
  }
}
