import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { previewFiles } from '../../../core/ingest/preview.ts';
import { zip } from '../../support/archives.ts';
import { jsonLines, scratchFile, tweet } from '../../support/tweets.ts';
import { folderOf, scratchWorkspace } from '../../support/workspace.ts';

const TABLE = 'size,colour\n1,red\n2,blue\n';
const previewOf = async (path, options = {}, workspace = null) =>
  (await previewFiles([path], options, workspace))[0];

test('a preview shows the rows that the import then stores', async () => {
  const path = scratchFile([tweet(1, { place: { name: 'Ely' } }), tweet(2)]);
  const options = { fields: ['place.name'] };
  const preview = await previewOf(path, options);
  expect(preview).toMatchObject({ file: 'posts.jsonl', table: null, layout: { guessed: false } });
  expect(preview.paths).toContain('place.name');

  const workspace = scratchWorkspace();
  await workspace.add(path, options);
  expect(preview.result.columns.at(-1)).toBe('place.name');
  expect(preview.result.rows).toEqual(workspace.rows('SELECT * FROM posts'));
});

test('only the start of a file is read', async () => {
  const posts = Array.from({ length: 5000 }, (_, index) => tweet(index + 1));
  const preview = await previewOf(scratchFile(gzipSync(jsonLines(posts)).subarray(0, -100)));
  expect(preview.result.rows).toHaveLength(50);
  expect(preview.warnings).toEqual([]);
});

test('a table is shown under the name that is free in the workspace, which is not touched', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(scratchFile('mass,nest\n1,oak\n', 'eggs.csv'));
  const before = readFileSync(workspace.path);
  const path = scratchFile(TABLE, 'eggs.csv');
  const previews = await previewFiles([path, path], {}, workspace.path);
  const expected = {
    table: 'eggs_2',
    result: {
      columns: ['size', 'colour'],
      rows: [
        [1, 'red'],
        [2, 'blue'],
      ],
    },
  };
  expect(previews).toMatchObject([expected, expected]);
  expect(readFileSync(workspace.path).equals(before)).toBe(true);
});

test('a folder or archive is shown by its first guessed file, or else its first', async () => {
  const known = {
    'a.pdf': '%PDF-1.4',
    'b.jsonl': jsonLines([tweet(1)]),
    'c.jsonl': jsonLines([tweet(2)]),
  };
  expect(await previewOf(folderOf(known))).toMatchObject({ file: 'b.jsonl' });
  const mixed = { ...known, 'd.csv': TABLE };
  expect(await previewOf(folderOf(mixed))).toMatchObject({ file: 'd.csv', table: 'd' });
  const shards = scratchFile(zip({ ...mixed, 'e.csv': `${TABLE}3,grey\n` }), 'eggs.zip');
  expect(await previewOf(shards)).toMatchObject({ file: 'eggs.zip/d.csv', table: 'eggs' });
});

test('a file that the import would refuse is refused in the same words', async () => {
  await expect(previewOf(scratchFile('%PDF-1.4'))).rejects.toThrow(/a PDF document/);
  await expect(previewOf(scratchFile(TABLE), { map: { text: 'absent' } })).rejects.toMatchObject({
    code: 'usage',
  });
  expect(await previewOf(folderOf({ 'a.pdf': '%PDF-1.4' }))).toBeNull();
});
