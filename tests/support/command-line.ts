import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { scratchFolder } from './tweets.ts';

const MAIN = join(import.meta.dirname, '../../cli/main.ts');

/** Starts the command in an empty folder, which is also its home and its place for temporary files. */
export function startRoost(...args) {
  const folder = scratchFolder();
  const env = { ...process.env, ROOST_HOME: folder, TMPDIR: folder, SQLITE_TMPDIR: folder };
  const child = spawn(process.execPath, [MAIN, ...args], { cwd: folder, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  const ended = new Promise((resolve) => {
    child.once('close', (code, signal) => resolve({ code, signal, folder, ...output }));
  });
  return { child, folder, output, ended };
}

/** Runs a command that is to succeed. */
export async function roost(...args) {
  const outcome = await startRoost(...args).ended;
  expect(outcome.code, outcome.stderr).toBe(0);
  return outcome;
}

export const roostJson = async (...args) => JSON.parse((await roost(...args, '--json')).stdout);

/** Runs a command that is to fail, with words on standard error alone and no stack trace. */
export async function expectFailure(args, code, words) {
  const outcome = await startRoost(...args).ended;
  expect(outcome).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(words) });
  expect(outcome.stderr).not.toMatch(/^\s+at |fault of its own/m);
}
