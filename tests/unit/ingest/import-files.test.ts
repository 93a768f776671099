import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { importFiles, importInto } from '../../../core/ingest/import-files.ts';
import { readContents } from '../../../core/store/contents.ts';
import { openWorkspace } from '../../../core/store/workspace.ts';
import {
  imported,
  jsonLines,
  retweet,
  scratchFile,
  scratchFolder,
  tweet,
  user,
} from '../../support/tweets.ts';

const quiet = () => {};
const many = (count) => Array.from({ length: count }, (_, index) => tweet(1000 + index));
const PICTURE = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

test('the report accounts for every record', async () => {
  const records = [
    retweet(2, tweet(1, { user: user(5) }), { created_at: 'Mon Oct 26 01:02:03 +0000 2020' }),
    { delete: { status: { id_str: '9' } } },
    '',
    '{"id_str":"3","te',
    tweet(1, { user: user(5) }),
    { limit: { track: 4 } },
    user(8),
    tweet(1, { user: user(5) }),
  ];
  const { db, report } = await imported(records);
  const counts = { records: 7, added: 2, duplicates: 1, skipped: 2, rejected: 2 };
  const source = {
    ...counts,
    file: '1.jsonl',
    format: 'twitter-v1',
    sha256: createHash('sha256').update(jsonLines(records)).digest('hex'),
    rejections: [{ line: 4 }, { line: 7 }],
  };
  expect(report).toMatchObject({
    ...counts,
    sources: [source],
    warnings: [{ code: 'records-rejected' }],
  });
  expect(readContents(db)).toMatchObject({
    posts: 2,
    collected: 2,
    embedded: 1,
    users: 2,
    kinds: { post: 1, retweet: 1 },
    from: '2020-10-25T13:00:00Z',
    to: '2020-10-26T01:02:03Z',
    sources: [source],
  });
});

test('the same file again adds nothing, but another of its size does', async () => {
  const { db, report } = await imported([tweet(1)], [tweet(1)], [tweet(2)]);
  expect(report).toMatchObject({ records: 3, added: 2, duplicates: 1 });
  expect(report.warnings.map(({ code }) => code)).toEqual(['already-imported']);
  expect(readContents(db).sources.map(({ file }) => file)).toEqual(['1.jsonl', '3.jsonl']);
});

test.for([
  ['', /empty/],
  [gzipSync('\n\n'), /empty/],
  [PICTURE, /PNG picture/],
  [Buffer.from([1, 0, 0, 9, 200, 7, 7, 7]), /not text/],
  ['%PDF-1.7\n', /PDF document/],
  ['<!DOCTYPE html>\n<html>', /web page/],
  ['version https://git-lfs.github.com/spec/v1\n', /Git LFS pointer/],
  [Buffer.from('fd377a585a00', 'hex'), /xz, so unpack it/],
  [[{ limit: { track: 1 } }], /holds only .*notices/],
  [gzipSync(jsonLines([tweet(1)])).subarray(0, 30), /gzip data is cut off/],
])('file %# says what it is, and undoes the whole import', async ([content, message]) => {
  const { db } = await imported([tweet(1)]);
  const before = readContents(db);
  await expect(
    importFiles(db, [scratchFile([tweet(2)]), scratchFile(content)], quiet),
  ).rejects.toMatchObject({
    code: 'input',
    message: expect.stringMatching(message),
  });
  expect(readContents(db)).toEqual(before);
  expect(db.prepare('SELECT id FROM posts').pluck().all()).toEqual(['1']);
});

test('a folder gives its files in order, without hidden files or the workspace', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'b'));
  symlinkSync(folder, join(folder, 'b', 'loop'), 'junction');
  ['c', 'b/inner', 'a', '.hidden'].forEach((name, index) =>
    scratchFile([tweet(index + 1)], name, folder),
  );
  scratchFile(PICTURE, 'logo.png', folder);
  await importInto(join(folder, 'study.roost'), [scratchFile([tweet(9)])], quiet);

  const report = await importInto(join(folder, 'study.roost'), [folder], quiet);
  expect(report.sources.map(({ file }) => file)).toEqual(['a', 'inner', 'c']);
  expect(report.warnings).toEqual([
    { code: 'files-passed-over', message: '1 file held no posts (logo.png).' },
  ]);
});

test('a missing file, an empty folder and an impossible workspace are each named', async () => {
  const folder = scratchFolder();
  const workspace = join(folder, 'new.roost');
  await expect(importInto(workspace, [join(folder, 'gone')], quiet)).rejects.toThrow(/read .*gone/);
  await expect(importInto(workspace, [folder], quiet)).rejects.toThrow(/No posts/);
  await expect(importInto(join(folder, 'no', 'w.roost'), [folder], quiet)).rejects.toThrow(
    /write .*no.w\.roost: there is no such/,
  );
  expect(readdirSync(folder)).toEqual([]);
});

test('a data file given as the workspace is left alone', async () => {
  const path = scratchFile([tweet(1)]);
  await expect(importInto(path, [path], quiet)).rejects.toThrow(/not a Roost workspace/);
  expect(readFileSync(path, 'utf8')).toBe(jsonLines([tweet(1)]));
});

test('progress rises with the bytes read, and cancelling at any report changes nothing', async () => {
  const paths = [scratchFile(many(1000)), scratchFile(gzipSync(jsonLines([retweet(2, tweet(3))])))];
  const fractions = [];
  await importFiles((await imported([tweet(1)])).db, paths, (_, share) => fractions.push(share));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect([fractions[0] < 0.6, fractions.at(-1)]).toEqual([true, 1]);

  const { db } = await imported([tweet(1)]);
  const before = db.serialize();
  for (let allowed = 0; allowed < fractions.length; allowed++) {
    let calls = 0;
    const cancel = () => {
      if (calls++ === allowed) throw new Error('Stop');
    };
    await expect(importFiles(db, paths, cancel)).rejects.toThrow('Stop');
    expect(db.serialize().equals(before)).toBe(true);
  }
});

test.for(['{', '{"id_str":"1","urls":[', '[INFO] connected', '[1, 2]', '// Posts'])(
  'a first line of %s is reported, and the rest is read',
  async (line) => {
    const { report } = await imported([line, tweet(1), tweet(2)]);
    expect(report.sources[0]).toMatchObject({ added: 2, rejections: [{ line: 1 }] });
  },
);

/** Runs `script` in a process of its own, where `die` is a progress callback that kills it. */
function killedImport(script, workspace) {
  const core = (path) => JSON.stringify(new URL(`../../../core/${path}`, import.meta.url));
  const prelude = `
    const { importFiles, importInto } = await import(${core('ingest/import-files.ts')});
    const { openWorkspace } = await import(${core('store/workspace.ts')});
    const [, workspace, data] = process.argv;
    const die = (label) => label === 'Indexing' && process.kill(process.pid, 'SIGKILL');`;
  const options = ['--input-type=module', '-e', prelude + script];
  const child = spawnSync(process.execPath, [...options, workspace, scratchFile(many(5000))]);
  expect([child.stderr.toString(), child.status === 0]).toEqual(['', false]);
}

test('a killed first import leaves no workspace, and the next clears away its remains', async () => {
  const folder = scratchFolder();
  const workspace = join(folder, 'study.roost');
  killedImport('await importInto(workspace, [data], die);', workspace);
  expect(readdirSync(folder)).toContainEqual(expect.stringContaining('partial'));
  expect(readdirSync(folder)).not.toContain('study.roost');

  await importInto(workspace, [scratchFile([tweet(1)])], quiet);
  expect(readdirSync(folder)).toEqual(['study.roost']);
});

test('a killed import leaves a workspace as it was, though its rows had reached the disk', async () => {
  const folder = scratchFolder();
  const workspace = join(folder, 'study.roost');
  await importInto(workspace, [scratchFile([tweet(1)])], quiet);
  const before = readFileSync(workspace);
  // A small cache makes SQLite write rows out before the commit, as it does in a large import.
  const script = `
    const db = openWorkspace(workspace, 'write');
    await importFiles(db, [data], (label) => die(label) || db.pragma('cache_size = 10'));`;
  killedImport(script, workspace);
  expect(statSync(`${workspace}-wal`).size).toBeGreaterThan(500_000);

  const db = openWorkspace(workspace, 'read');
  expect(db.prepare('SELECT id FROM posts').pluck().all()).toEqual(['1']);
  db.close();
  expect(readdirSync(folder)).toEqual(['study.roost']);
  expect(readFileSync(workspace).equals(before)).toBe(true);
});
