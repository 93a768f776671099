import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { previewFiles } from '../../../core/ingest/preview.ts';
import { tar, zip } from '../../support/archives.ts';
import { scratchFile } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';
import { parquet, xlsx } from './tabular/writers.ts';

const EGGS = [
  ['size', 'colour'],
  [1, 'red'],
  [2, 'blue'],
];
const NESTS = [
  ['mass', 'tree'],
  [7, 'oak'],
];
const FILES = {
  xlsx: Buffer.from(xlsx({ Sheet1: EGGS })),
  parquet: Buffer.from(parquet(EGGS.slice(1).map(([size, colour]) => ({ size, colour })))),
};

test.for(Object.keys(FILES))('%s is known by its content, in any container', async (format) => {
  const bytes = FILES[format];
  for (const content of [bytes, gzipSync(bytes), zip({ eggs: bytes }), tar({ eggs: bytes })]) {
    const workspace = scratchWorkspace();
    const report = await workspace.add(scratchFile(content, 'eggs.dat'));
    expect(report).toMatchObject({ sources: [{ format, table: 'eggs' }], warnings: [] });
    expect(workspace.rows('SELECT * FROM eggs')).toEqual(EGGS.slice(1));
    expect(await workspace.add(scratchFile(content))).toMatchObject({ added: 0, duplicates: 2 });
  }
});

test.for(Object.keys(FILES))('%s that is cut off is refused in words', async (format) => {
  const path = scratchFile(FILES[format].subarray(0, -30));
  await expect(scratchWorkspace().add(path)).rejects.toMatchObject({ code: 'input' });
});

test('each sheet of a workbook is a source with a table of its own', async () => {
  const path = scratchFile(Buffer.from(xlsx({ May: EGGS, Blank: [], June: NESTS })), 'counts.xlsx');
  expect(await previewFiles([path], {}, null)).toMatchObject([{ table: 'counts_May' }]);
  const workspace = scratchWorkspace();
  expect((await workspace.add(path)).sources).toMatchObject([
    { file: 'counts.xlsx/May', table: 'counts_May', added: 2 },
    { file: 'counts.xlsx/June', table: 'counts_June', added: 1 },
  ]);
  expect(await workspace.add(path)).toMatchObject({ added: 0, duplicates: 3 });
});
