import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { importInto } from '../../../core/ingest/import-files.ts';
import { engineWith, testEngine, workspaceOf } from '../../support/engine.ts';
import { jsonLines, scratchFile, tweet } from '../../support/tweets.ts';

test('a data file becomes a workspace, which is reused until the file changes', async () => {
  const { open, ask, jobs } = testEngine();
  const file = scratchFile([tweet(1), tweet(2)], 'birds.jsonl');
  const opening = open(file);
  expect(await opening).toMatchObject({
    workspace: { name: 'birds', posts: 2 },
    report: { added: 2 },
  });
  expect(opening.progress.map(({ label }) => label)).toContain('Reading birds.jsonl');

  expect(await open(file)).toMatchObject({ workspace: { name: 'birds' }, report: null });
  expect(jobs).toHaveLength(1);
  appendFileSync(file, jsonLines([tweet(3)]));
  expect((await open(file)).workspace).toMatchObject({ name: 'birds 2', posts: 3 });

  const recent = await ask('workspace.recent', {});
  expect(recent.map(({ name }) => name)).toEqual(['birds 2', 'birds']);
  expect((await ask('workspace.open', { files: [recent[1].file] })).workspace.posts).toBe(2);
});

test('a copy that another program added to, or damaged, is not taken for the file', async () => {
  const { open, ask } = testEngine();
  const file = scratchFile([tweet(1)]);
  await importInto((await open(file)).workspace.file.path, [scratchFile([tweet(2)])], () => {});
  const { workspace } = await open(file);
  expect(workspace.posts).toBe(1);
  await ask('workspace.close', {});
  writeFileSync(workspace.file.path, 'damaged');
  expect((await open(file)).report.added).toBe(1);
});

test('a file that cannot be read leaves the open workspace open, and no new one', async () => {
  const { open, ask, home, path } = await engineWith([tweet(1)]);
  const notes = scratchFile('Not posts');
  for (const files of [[notes], [join(notes, 'below')], [path, notes]]) {
    await expect(open(...files)).rejects.toMatchObject({ code: 'input' });
  }
  expect((await ask('post.get', { id: '1' })).text).toBe('Post 1');
  expect(readdirSync(home)).toEqual(['recent.json']);
});

test('the newest request to open wins', async () => {
  const quick = await workspaceOf([tweet(2)]);
  const { open, ask, home } = testEngine();
  const slow = open(scratchFile([tweet(1)]));
  await open(quick);
  await expect(slow).rejects.toMatchObject({ code: 'cancelled' });
  expect(await ask('post.get', { id: '2' })).not.toBeNull();
  expect(readdirSync(home)).toEqual(['recent.json']);
});

test('files being added when the workspace closes are kept, and the reply says so', async () => {
  const { ask, grant, open, path } = await engineWith([tweet(1)]);
  const adding = ask('workspace.import', { files: [grant(scratchFile([tweet(2)]))] });
  await ask('workspace.close', {});
  await expect(adding).rejects.toThrow('The change was made in study');
  await expect(ask('post.get', { id: '1' })).rejects.toThrow('No workspace is open.');
  expect((await open(path)).workspace.posts).toBe(2);
});

test('state saved during an import waits its turn, and outlives the engine', async () => {
  const { ask, grant, close, path } = await engineWith([tweet(1)]);
  const value = { alpha: 0.1, features: ['length'] };
  await Promise.all([
    ask('workspace.import', { files: [grant(scratchFile([tweet(2)]))] }),
    ask('workspace.saveState', { key: 'likes', value }),
  ]);
  await close();
  expect(readdirSync(dirname(path))).toEqual(['study.roost']);
  expect((await testEngine().open(path)).workspace).toMatchObject({
    posts: 2,
    state: { likes: value },
  });
});

test('the sample opens as a workspace, and its file is not kept', async () => {
  const { ask, scratch } = testEngine();
  const { workspace } = await ask('workspace.sample', {});
  expect(workspace).toMatchObject({ name: 'Synthetic sample', collected: 20_000 });
  expect(readdirSync(scratch)).toEqual([]);
  expect((await ask('workspace.sample', {})).report).toBeNull();
});
