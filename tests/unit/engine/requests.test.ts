import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createSecret, grantFile } from '../../../core/files/grants.ts';
import { engineWith, testEngine } from '../../support/engine.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';

const POSTS = { table: { kind: 'posts' }, sort: null };
const bytes = Uint8Array.of(1, 2, 3);

test.each([
  { name: 'nothing.such', body: {} },
  { name: 'constructor', body: {} },
  { name: 7, body: {} },
  { body: {} },
  { name: 'post.get' },
  { name: 'post.get', body: { id: 1 } },
  { name: 'post.get', body: { id: '1', extra: true } },
  { name: 'workspace.open', body: { files: [] } },
  { name: 'workspace.open', body: { files: ['posts.jsonl'] } },
  { name: 'table.page', body: { ...POSTS, offset: -1, limit: 1 } },
  { name: 'table.page', body: { ...POSTS, offset: 0, limit: 1001 } },
])('the request %j is refused', async (envelope) => {
  await expect(testEngine().ask(null, null, envelope)).rejects.toThrow('The request was refused');
});

test('messages that cannot be answered do no harm', async () => {
  const { send, ask } = testEngine();
  for (const message of [null, 'text', {}, { type: 'request' }, { type: 'cancel', id: 99 }])
    send(message);
  expect(await ask('workspace.recent', {})).toEqual([]);
});

test('a file is read or written only with its own grant', async () => {
  const { ask, grant, jobs } = await engineWith([tweet(1)]);
  const forgeries = (path, access, other) => [
    { path, access, seal: '' },
    grantFile(createSecret(), path, access),
    { ...grant(`${path}.other`, access), path },
    { ...grant(path, other), access },
  ];
  const [source, path] = [scratchFile([tweet(2)]), join(scratchFolder(), 'chart.png')];
  const requests = [
    ...forgeries(source, 'read', 'write').flatMap((file) => [
      ask('workspace.open', { files: [file] }),
      ask('workspace.import', { files: [file] }),
    ]),
    ...forgeries(path, 'write', 'read').flatMap((target) => [
      ask('file.write', { target, bytes }),
      ask('table.export', { ...POSTS, target }),
    ]),
  ];
  for (const request of requests) await expect(request).rejects.toThrow('was not given leave');
  expect([existsSync(path), jobs.length]).toEqual([false, 0]);

  await ask('file.write', { target: grant(path, 'write'), bytes });
  expect([...readFileSync(path)]).toEqual([1, 2, 3]);
});

test('nothing is saved over a workspace', async () => {
  const { ask, grant, open, path } = await engineWith([tweet(1)]);
  const target = grant(path, 'write');
  await expect(ask('table.export', { ...POSTS, target })).rejects.toThrow('would destroy it');
  await expect(ask('file.write', { target, bytes })).rejects.toThrow('would destroy it');
  expect((await open(path)).workspace.posts).toBe(1);
});
