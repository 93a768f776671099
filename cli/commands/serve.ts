import { accessSync } from 'node:fs';
import { resolve } from 'node:path';
import { roostHome } from '../../core/engine/library.ts';
import { explainFileError } from '../../core/files/file-error.ts';
import { builtPath, onRendererRebuilt } from '../../core/hosting/built-files.ts';
import { printLines } from '../output.ts';
import { startServer } from '../serve/server.ts';

/** Serves the app until the process is told to stop. */
export async function serve(files: string[], { port = 0 }: { port?: number }): Promise<void> {
  const server = await startServer({
    port,
    home: roostHome(),
    assets: builtPath('renderer'),
    files: files.map(existingPath),
  });
  const stopped = new Promise((stop) => {
    process.on('SIGINT', stop).on('SIGTERM', stop).on('SIGHUP', stop);
  });
  onRendererRebuilt(server.reloadPages);
  await printLines([`Roost is at ${server.address} (Ctrl+C stops it)`]);
  await stopped;
  await server.stop();
}

function existingPath(file: string): string {
  try {
    accessSync(file);
    return resolve(file);
  } catch (error) {
    throw explainFileError(error, 'read', file);
  }
}
