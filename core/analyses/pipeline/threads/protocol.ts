import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MessagePort } from 'node:worker_threads';

/** A thread's state, in its own slot of the shared signals. */
export const STARTING = 0;
export const READY = 1;
export const ENDED = 2;

/** This slot counts every change, so that one wait hears them all. Thread i has slot i + 1. */
export const CHANGES = 0;

export type ThreadOrders =
  | { role: 'keeper'; ports: MessagePort[]; signals: Int32Array }
  | { role: 'fitter'; port: MessagePort; signals: Int32Array; slot: number };

export function announce(signals: Int32Array): void {
  Atomics.add(signals, CHANGES, 1);
  Atomics.notify(signals, CHANGES);
}

/** The source file, or the program that build/bundle.ts makes of it. */
export function threadProgram(): string {
  const here = fileURLToPath(import.meta.url);
  const folder = dirname(here);
  if (here.endsWith('.ts')) return join(folder, 'thread.ts');
  return join(basename(folder) === 'chunks' ? dirname(folder) : folder, 'trial-thread.cjs');
}
