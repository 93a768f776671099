import { mkdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 100;
const HEARTBEAT_MS = 1000;
const ABANDONED_AFTER_MS = 10_000;

/**
 * Lets one process at a time do `work`. The holder keeps touching the lock, so one that was killed
 * holds nobody up for long.
 * @param {string} path
 * @param {() => Promise<void>} work
 */
export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  while (!take(path)) await sleep(POLL_MS);
  const heartbeat = setInterval(() => {
    mkdirSync(path, { recursive: true });
    utimesSync(path, new Date(), new Date());
  }, HEARTBEAT_MS);
  try {
    await work();
  } finally {
    clearInterval(heartbeat);
    rmSync(path, { recursive: true, force: true });
  }
}

/** @param {string} path */
function take(path) {
  const touchedAt = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
  if (Date.now() - touchedAt > ABANDONED_AFTER_MS) rmSync(path, { recursive: true, force: true });
  // This gives the folder's name only to the call that made it.
  return mkdirSync(path, { recursive: true }) !== undefined;
}
