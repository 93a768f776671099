import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect } from 'vitest';

/** Runs `script` in another process, with `openWorkspace` and `path` at hand. */
export function elsewhere(path, script) {
  const module = new URL('../../core/store/workspace.ts', import.meta.url);
  const prelude = `
    const { createWorkspace, openWorkspace } = await import(${JSON.stringify(module)});
    const path = process.argv[1];`;
  const options = ['--input-type=module', '-e', prelude + script, path];
  const { stdout, stderr, status } = spawnSync(process.execPath, options, { encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

/** The same, with the file and its folder closed to writing. */
export function readOnly(path, script) {
  chmodSync(path, 0o444);
  chmodSync(dirname(path), 0o555);
  // Permissions do not bind root, so the child loads SQLite and then becomes nobody.
  const prelude = `
    createWorkspace('').close();
    if (process.getuid?.() === 0) process.setuid(65534);`;
  try {
    return elsewhere(path, prelude + script);
  } finally {
    chmodSync(dirname(path), 0o755);
  }
}
