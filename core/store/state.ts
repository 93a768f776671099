import type { Database } from 'better-sqlite3';
import { explainWorkspaceError } from './workspace.ts';

/** What each screen saved, by screen. */
export function readState(db: Database): Record<string, unknown> {
  const rows = db.prepare<[], [string, string]>('SELECT key, value FROM roost_state').raw().all();
  return Object.fromEntries(rows.map(([key, value]) => [key, JSON.parse(value)]));
}

export function writeState(db: Database, key: string, value: unknown): void {
  try {
    db.prepare('REPLACE INTO roost_state VALUES (?, ?)').run(key, JSON.stringify(value ?? null));
  } catch (error) {
    throw explainWorkspaceError(error, 'write', db.name);
  }
}
