import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Scratch {
  path: string;
  remove: () => void;
}

/** A private temporary folder. */
export function createScratch(): Scratch {
  const path = mkdtempSync(join(tmpdir(), 'roost-scratch-'));
  const remove = () => {
    try {
      // Windows holds a killed process's files for a moment.
      rmSync(path, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // What is left lies among the system's temporary files, and goes with them.
    }
  };
  return { path, remove };
}
