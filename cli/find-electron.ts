import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { tell } from './output.ts';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
/** A blocked download can take many seconds to fail, which only the first start should pay. */
const RETRY_AFTER_MS = 60 * 60_000;

export function hasDisplay(): boolean {
  if (process.platform === 'darwin' || process.platform === 'win32') return true;
  return [process.env.DISPLAY, process.env.WAYLAND_DISPLAY].some(Boolean);
}

/** Chromium refuses to start as root with its process sandbox. Pages still get no Node. */
export function electronSwitches(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Electron's program, downloaded if need be. `null` if it cannot be had. */
export function findElectron(): string | null {
  const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  const override = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  const installed = () => {
    const nameFile = join(folder, 'path.txt');
    const name = existsSync(nameFile) ? readFileSync(nameFile, 'utf8') : 'electron';
    const program = override ? join(override, name) : join(folder, 'dist', name);
    return existsSync(program) ? program : null;
  };
  if (!override && !installed()) download(folder);
  return installed();
}

function download(folder: string): void {
  const failure = join(folder, 'download-failed');
  const failedAt = statSync(failure, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
  if (Date.now() - failedAt < RETRY_AFTER_MS) return;
  if (process.stderr.isTTY) tell('Downloading Electron…');
  const { status, stderr } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  try {
    if (status !== 0) writeFileSync(failure, stderr);
  } catch {
    // In a folder that cannot be written, the next start simply tries again.
  }
}
