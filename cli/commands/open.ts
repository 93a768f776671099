import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { packageRoot } from '../../core/hosting/built-files.ts';
import { electronSwitches, findElectron, hasDisplay } from '../find-electron.ts';
import { tell } from '../output.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A failure this early is a missing library, a dead display or a refused sandbox. */
const START_UP_MS = 5000;

/** Opens the desktop app or, where that cannot be done, serves the same app to a browser. */
export async function openApp(files: string[]): Promise<void> {
  const obstacle = await runDesktop(files);
  if (obstacle === null) return;
  tell(`${obstacle}, so Roost is served to a browser instead.`);
  await (await import('./serve.ts')).serve(files, {});
}

/** Waits for the app to be closed. Gives the reason if it could not be opened. */
async function runDesktop(files: string[]): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display';
  const electron = findElectron();
  if (electron === null) return 'Electron cannot be downloaded ("npx install-electron" retries)';

  const startedAt = performance.now();
  const paths = files.map((file) => resolve(file));
  const child = spawn(electron, [...electronSwitches(), packageRoot(), ...paths], {
    stdio: 'inherit',
    // Editors built on Electron leave this set in their terminals.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const forward = (signal: NodeJS.Signals) => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, forward);
  const code = await new Promise<number | null>((ended) => {
    child.on('exit', ended).on('error', () => {
      ended(null);
    });
  });
  for (const signal of SIGNALS) process.off(signal, forward);

  if (code === 0 || child.killed) return null;
  if (performance.now() - startedAt < START_UP_MS) return 'Electron cannot start here';
  process.exitCode = code ?? 1;
  return null;
}
