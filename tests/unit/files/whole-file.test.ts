import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { removeAbandoned, writeWhole } from '../../../core/files/whole-file.ts';
import { scratchFile, scratchFolder } from '../../support/tweets.ts';

const save = (path, text = 'new') => writeWhole(path, (partial) => writeFileSync(partial, text));

test('a failed write leaves the earlier file and nothing else', async () => {
  const path = scratchFile('old', 'a.csv');
  const failing = writeWhole(path, (partial) => {
    writeFileSync(partial, 'half');
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  });
  await expect(failing).rejects.toThrow(`Cannot write ${path}: the disk is full.`);
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(dirname(path))).toEqual(['a.csv']);
});

test('two writes at once do not meet, and the name may be as long as any', async () => {
  const path = join(scratchFolder(), 'n'.repeat(255));
  await Promise.all([save(path, 'first'), save(path, 'second')]);
  expect(readFileSync(path, 'utf8')).toBe('second');
});

test('a folder, or a place that does not exist, is refused in words', async () => {
  const folder = scratchFolder();
  await expect(save(folder)).rejects.toThrow('it is a folder');
  await expect(save(join(folder, 'absent', 'a.csv'))).rejects.toThrow('no such file or folder');
});

test('only the partial files of ended processes are swept away', () => {
  const folder = scratchFolder();
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const kept = [`.a.roost-partial-${process.pid}`, 'notes.txt'];
  const abandoned = [`.b.roost-partial-${ended}`, `.b.roost-partial-${ended}-journal`];
  for (const name of [...kept, ...abandoned]) scratchFile('', name, folder);
  removeAbandoned(folder);
  expect(readdirSync(folder).sort()).toEqual(kept);
});

describe.skipIf(process.platform === 'win32')('on POSIX', () => {
  test('a link is written through, and a private file stays private', async () => {
    const path = scratchFile('old');
    const link = join(scratchFolder(), 'link');
    chmodSync(path, 0o600);
    symlinkSync(path, link);
    await save(link);
    expect([readFileSync(path, 'utf8'), lstatSync(path).mode & 0o777]).toEqual(['new', 0o600]);
  });

  test('a pipe is not replaced by a file', async () => {
    const pipe = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    await expect(save(pipe)).rejects.toThrow('a device or pipe');
    expect(lstatSync(pipe).isFIFO()).toBe(true);
  });
});
