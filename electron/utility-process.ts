import { utilityProcess } from 'electron';
import type { UtilityProcess } from 'electron';
import { untilGone } from '../core/files/processes.ts';
import { builtPath } from '../core/hosting/built-files.ts';
import { killProcess } from '../core/hosting/kill.ts';

export interface Utility {
  child: UtilityProcess;
  ended: Promise<void>;
  /** Works at any time, even before the process has started. */
  kill: () => void;
}

export function startUtility(role: 'engine' | 'job'): Utility {
  const child = utilityProcess.fork(builtPath(`desktop-${role}.cjs`), [], {
    serviceName: `Roost ${role}`,
  });
  let running = true;
  let pid: number | undefined;
  child.once('spawn', () => (pid = child.pid));
  const ended = new Promise<void>((resolve) => {
    // Electron says so when the channel closes, which can be before the process is gone.
    child.once('exit', () => {
      running = false;
      resolve(pid === undefined ? undefined : untilGone(pid));
    });
  });
  const kill = () => {
    if (!running) return;
    if (child.pid === undefined) child.once('spawn', kill);
    else killProcess(child.pid);
  };
  return { child, ended, kill };
}
