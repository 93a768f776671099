import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT, runNode } from '../../../build/programs.js';
import { createScratch } from '../../../core/hosting/scratch.ts';
import { launchFiles } from '../../../electron/launch-files.ts';

const folder = createScratch();
afterAll(folder.remove);

const START = join(ROOT, 'build', 'start.js');
const env = { ...process.env, INIT_CWD: folder.path, ROOST_HOME: folder.path };
const start = (...args: string[]) =>
  spawnSync(process.execPath, [START, ...args], { env, encoding: 'utf8' });

test('paths start from where npm was called, and standard output holds only the result', () => {
  start('sample', 'few.jsonl', '--posts', '50');
  expect(existsSync(join(folder.path, 'few.jsonl'))).toBe(true);
  expect(start('sql', 'few.jsonl', 'SELECT 6 * 7 AS n').stdout).toBe('n\r\n42\r\n');
  expect(start('no-such-command').status).toBe(2);
});

test('a program that is run hands back its exit code', async () => {
  expect(await runNode(['--eval', 'process.exit(7)'])).toBe(7);
});

test.runIf(process.platform === 'linux').each([
  ['', 'There is no display'],
  [':0', 'Electron cannot be downloaded'],
])('with DISPLAY="%s" and no Electron, it says why and serves the app', async (DISPLAY, reason) => {
  const child = spawn(process.execPath, [START], {
    env: { ...env, DISPLAY, WAYLAND_DISPLAY: '', ELECTRON_OVERRIDE_DIST_PATH: folder.path },
  });
  let said = '';
  child.stderr.on('data', (chunk) => (said += chunk));
  try {
    const address = /http:\S+/.exec(String(await once(child.stdout, 'data')))![0];
    expect((await fetch(address)).status).toBe(200);
    expect(said).toMatch(new RegExp(`^${reason}.*served to a browser instead\\.$`, 'm'));
  } finally {
    child.kill();
  }
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test("files are told from Electron's own arguments", () => {
  const file = join(process.cwd(), 'a.jsonl');
  expect(launchFiles(['electron', '-r', 'x.js', '--flag', '.', 'a.jsonl'], true)).toEqual([file]);
  expect(launchFiles(['roost', '--flag', 'a.jsonl'], false)).toEqual([file]);
});
