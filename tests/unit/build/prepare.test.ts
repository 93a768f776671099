import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { matchesLock } from '../../../build/install.js';
import { withLock } from '../../../build/lock.js';
import { staleTargets } from '../../../build/targets.js';
import { createScratch } from '../../../core/hosting/scratch.ts';
import type { Scratch } from '../../../core/hosting/scratch.ts';

let root: Scratch;
beforeEach(() => void (root = createScratch()));
afterEach(() => root.remove());

function write(name: string, text = '') {
  mkdirSync(dirname(join(root.path, name)), { recursive: true });
  writeFileSync(join(root.path, name), text);
}

test('an install is needed only when the lock names something that is not there', () => {
  const lock = (packages: object) => JSON.stringify({ packages });
  const wanted = { '': {}, a: { version: '1' }, mac: { version: '1', optional: true } };
  write('package-lock.json', lock(wanted));
  expect(matchesLock(root.path)).toBe(false);
  write('node_modules/.package-lock.json', lock({ a: { version: '1' } }));
  expect(matchesLock(root.path)).toBe(true);
  write('package-lock.json', lock({ ...wanted, a: { version: '2' } }));
  expect(matchesLock(root.path)).toBe(false);
  write('package-lock.json', lock({ ...wanted, b: { version: '1' } }));
  expect(matchesLock(root.path)).toBe(false);
});

test('a change makes stale only the targets that are built from it', () => {
  const rebuilt = () =>
    staleTargets(root.path).map(({ name, stamp, stampFile }) => {
      writeFileSync(stampFile, stamp);
      return name;
    });
  write('dist/cli.cjs');
  write('dist/renderer/index.html');
  expect(rebuilt()).toEqual(['node', 'renderer']);
  write('docs/guide.md');
  expect(rebuilt()).toEqual([]);
  write('renderer/likes/Chart.svelte');
  expect(rebuilt()).toEqual(['renderer']);
  write('core/ml/split.ts');
  expect(rebuilt()).toEqual(['node', 'renderer']);
  write('core/store/quote.ts');
  expect(rebuilt()).toEqual(['node']);
  rmSync(join(root.path, 'core/store/quote.ts'));
  expect(rebuilt()).toEqual(['node']);
  rmSync(join(root.path, 'dist/cli.cjs'));
  expect(rebuilt()).toEqual(['node']);
});

test('builds take turns, also after one fails', async () => {
  const events: string[] = [];
  const build = async () => {
    events.push('start');
    await sleep(20);
    events.push('end');
    throw new Error('failed');
  };
  await Promise.allSettled([1, 2].map(() => withLock(join(root.path, 'lock'), build)));
  expect(events).toEqual(['start', 'end', 'start', 'end']);
});

test('the lock of a build that was killed is taken over', async () => {
  const path = join(root.path, 'lock');
  mkdirSync(path);
  utimesSync(path, 0, 0);
  let built = false;
  await withLock(path, async () => void (built = true));
  expect(built).toBe(true);
});
