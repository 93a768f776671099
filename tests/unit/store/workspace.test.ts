import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { importInto } from '../../../core/ingest/import-files.ts';
import { readContents } from '../../../core/store/contents.ts';
import { migrate, versionOf } from '../../../core/store/migrations/index.ts';
import { readState, writeState } from '../../../core/store/state.ts';
import { createWorkspace, isWorkspaceFile, openWorkspace } from '../../../core/store/workspace.ts';
import { elsewhere, readOnly } from '../../support/elsewhere.ts';
import { scratchFile, scratchFolder, tweet } from '../../support/tweets.ts';

async function savedWorkspace() {
  const path = join(scratchFolder(), 'my #1 study?.roost');
  await importInto(path, [scratchFile([tweet(1)])], () => {});
  return path;
}

const run = (sql) => (path) => new Sqlite(path).exec(sql).close();

test.for([
  ['newer', run('PRAGMA user_version = 999'), /newer version/],
  ['foreign', run('PRAGMA application_id = 0'), /another program/],
  ['gutted', run('DROP TABLE roost_posts'), /damaged/],
  ['cut-off', (path) => truncateSync(path, 20_000), /damaged/],
  ['text', (path) => writeFileSync(path, 'Notes'), /not a Roost workspace/],
])('a %s file is refused untouched', async ([, spoil, message]) => {
  const path = await savedWorkspace();
  spoil(path);
  const before = readFileSync(path);
  for (const access of ['read', 'write']) {
    expect(() => openWorkspace(path, access)).toThrow(
      expect.objectContaining({ code: 'input', message: expect.stringMatching(message) }),
    );
  }
  await expect(importInto(path, [scratchFile([tweet(2)])], () => {})).rejects.toThrow(message);
  expect(readFileSync(path).equals(before)).toBe(true);
  expect(readdirSync(dirname(path))).toHaveLength(1);
});

test('opening creates nothing, and creating replaces nothing', async () => {
  const path = await savedWorkspace();
  expect(() => openWorkspace(`${path}2`, 'write')).toThrow(/no such file/);
  expect(() => createWorkspace(path)).toThrow(/in the way/);
  expect(readdirSync(dirname(path))).toHaveLength(1);
});

test('a workspace is known by its content', async () => {
  const paths = [
    await savedWorkspace(),
    scratchFile([tweet(1)], 'a.roost'),
    scratchFolder(),
    'gone',
  ];
  expect(paths.map((path) => isWorkspaceFile(path))).toEqual([true, false, false, false]);
});

test('a reader cannot write, sees later imports, and leaves no files behind', async () => {
  const path = await savedWorkspace();
  const db = openWorkspace(path, 'read');
  db.pragma('query_only = OFF');
  expect(() => db.exec('DELETE FROM roost_posts')).toThrow(/readonly/);
  expect(db.pragma('journal_mode', { simple: true })).toBe('wal');
  await importInto(path, [scratchFile([tweet(2)])], () => {});
  expect(readContents(db).posts).toBe(2);
  db.close();
  expect(readdirSync(dirname(path))).toHaveLength(1);
});

test('looking at an open workspace does not drop its locks', async () => {
  const path = await savedWorkspace();
  const db = openWorkspace(path, 'write');
  isWorkspaceFile(path);
  openWorkspace(path, 'read').close();
  // A process that finds no other lock takes the log away with it.
  elsewhere(path, `openWorkspace(path, 'write').close();`);
  expect(readdirSync(dirname(path))).toHaveLength(3);
  db.close();
});

test('a workspace in a read-only folder can be read', async () => {
  const path = await savedWorkspace();
  const script = `console.log(openWorkspace(path, 'read').prepare('SELECT text FROM posts').pluck().get())`;
  expect(readOnly(path, script)).toBe('Post 1');
});

test('only the missing migrations run, and all or none of them', () => {
  const db = new Sqlite(':memory:');
  const [first, second] = ['CREATE TABLE one (a)', 'CREATE TABLE two (a)'];
  migrate(db, [first]);
  expect(() => migrate(db, [first, second, 'NONSENSE'])).toThrow(/syntax/);
  expect(versionOf(db)).toBe(1);
  migrate(db, [first, second]);
  expect(versionOf(db)).toBe(2);
});

test('a new workspace is empty, and keeps what the screens save', () => {
  const path = join(scratchFolder(), 'new.roost');
  const db = createWorkspace(path);
  expect(readContents(db)).toMatchObject({ posts: 0, users: 0, from: null, sources: [] });
  writeState(db, 'likes', { alpha: 1 });
  writeState(db, 'likes', { alpha: 0.5 });
  writeState(db, 'screen', 'data');
  db.close();
  const reopened = openWorkspace(path, 'read');
  expect(readState(reopened)).toEqual({ likes: { alpha: 0.5 }, screen: 'data' });
  reopened.close();
});
