import { setTimeout as sleep } from 'node:timers/promises';
import { errorCodeOf } from './file-error.ts';

const POLL_MS = 2;
const LONGEST_WAIT_MS = 2000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === 'EPERM';
  }
}

/** For a process that is ending. Until it is gone, its partial files pass for those of a live one. */
export async function untilGone(pid: number): Promise<void> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  while (isRunning(pid) && performance.now() < deadline) await sleep(POLL_MS);
}
