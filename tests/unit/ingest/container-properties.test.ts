import { writeFileSync } from 'node:fs';
import { constants, gzipSync, zstdCompressSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoostError } from '../../../core/contract/errors.ts';
import { decompress } from '../../../core/ingest/containers/decompress.ts';
import { readTar } from '../../../core/ingest/containers/tar.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { streamedZip, tar, zip } from '../../support/archives.ts';
import { jsonLines, scratchFile, tweet } from '../../support/tweets.ts';
import { inChunks } from './tabular/reading.ts';

const zstd = (bytes) => zstdCompressSync(bytes, { params: { [constants.ZSTD_c_checksumFlag]: 1 } });
const inTwo = (pack) => (bytes) =>
  Buffer.concat([bytes.subarray(0, 9), bytes.subarray(9)].map((part) => pack(part)));
const compressions = fc.array(fc.constantFrom(gzipSync, zstd, inTwo(gzipSync), inTwo(zstd)), {
  maxLength: 2,
});
const packed = (bytes, layers) => layers.reduce((inner, pack) => pack(inner), bytes);

async function joined(chunks) {
  return Buffer.concat(await Array.fromAsync(chunks));
}

test('chunk boundaries never matter to a tar, however it is compressed', async () => {
  const content = fc
    .uint8Array({ maxLength: 1100, size: 'max' })
    .map((bytes) => Buffer.from(bytes));
  const property = fc.asyncProperty(
    fc.array(content, { maxLength: 4 }),
    compressions,
    fc.array(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 500, max: 520 })), {
      minLength: 1,
    }),
    async (contents, layers, sizes) => {
      const files = Object.fromEntries(contents.map((bytes, index) => [`file${index}`, bytes]));
      const { chunks } = await decompress(inChunks(packed(tar(files), layers), sizes));
      const found = {};
      await readTar(chunks, {
        file: async (name, inner) => void (found[name] = await joined(inner)),
        damaged: (how) => expect.unreachable(how),
      });
      expect(found).toEqual(files);
    },
  );
  await fc.assert(property, { seed: 42, numRuns: 100 });
});

const FILES = {
  a: jsonLines([tweet(1), { limit: { track: 1 } }, tweet(2)]),
  b: gzipSync(jsonLines([tweet(2), tweet(3)])),
  c: zstd(jsonLines([tweet(4)])),
};
const ARCHIVES = [
  tar(FILES),
  zip(FILES),
  zip(FILES, 0),
  streamedZip(FILES),
  zip({ inner: zip(FILES) }),
];

test('a cut or mutated archive never crashes, and never loses a post in silence', async () => {
  const path = scratchFile('');
  const property = fc.asyncProperty(
    fc.constantFrom(...ARCHIVES),
    compressions,
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
    fc.option(fc.nat(), { freq: 2 }),
    async (archive, layers, changes, cut) => {
      const bytes = Buffer.from(packed(archive, layers));
      for (const [place, byte] of changes) bytes[place % bytes.length] = byte;
      writeFileSync(path, bytes.subarray(0, cut === null ? undefined : cut % bytes.length));
      const db = createWorkspace('');
      try {
        const report = await importFiles(db, [path], () => {});
        const { records, added, duplicates, skipped, rejected, sources, warnings } = report;
        expect(records).toBe(added + duplicates + skipped + rejected);
        // With its signature spoilt, what is left of an archive may pass for a table.
        if (sources.some(({ table }) => table !== null)) return;
        expect(db.prepare('SELECT count(*) FROM posts').pluck().get()).toBe(added);
        if (changes.length === 0 && added < 4) expect(warnings).not.toEqual([]);
      } catch (error) {
        if (!(error instanceof RoostError && error.code === 'input')) throw error;
      } finally {
        db.close();
      }
    },
  );
  await fc.assert(property, { seed: 42, numRuns: 300 });
});
