import { constants, setPriority } from 'node:os';

const PRIORITIES = {
  'to the window': constants.priority.PRIORITY_BELOW_NORMAL,
  'to all': constants.priority.PRIORITY_LOW,
};

/** Lowers this job's priority, which costs it nothing while a core is free. */
export function giveWay(to: keyof typeof PRIORITIES): void {
  try {
    setPriority(PRIORITIES[to]);
  } catch {
    // The process is lower still, and may not rise.
  }
}
