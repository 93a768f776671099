import { utilityProcess } from 'electron';
import type { UtilityProcess } from 'electron';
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
  const ended = new Promise<void>((resolve) => {
    child.once('exit', () => {
      running = false;
      resolve();
    });
  });
  const kill = () => {
    if (!running) return;
    if (child.pid === undefined) child.once('spawn', kill);
    else killProcess(child.pid);
  };
  return { child, ended, kill };
}
