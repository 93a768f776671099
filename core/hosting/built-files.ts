import { existsSync, watchFile } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const WATCH_INTERVAL_MS = 200;

/** The folder of package.json, whether this code runs from its source or from a bundle. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) {
    folder = dirname(folder);
  }
  return folder;
}

export function builtPath(name: string): string {
  return join(packageRoot(), 'dist', name);
}

/** Calls back only under `npm run dev`. */
export function onRendererRebuilt(listener: () => void): void {
  if (!process.env.ROOST_DEV) return;
  const options = { interval: WATCH_INTERVAL_MS, persistent: false };
  watchFile(builtPath('renderer.stamp'), options, ({ size }) => {
    if (size > 0) listener();
  });
}
