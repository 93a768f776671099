import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RoostError } from '../../../core/contract/errors.ts';
import { importFiles } from '../../../core/ingest/import-files.ts';
import { createWorkspace } from '../../../core/store/workspace.ts';
import { entities, jsonLines, retweet, scratchFile, tweet } from '../../support/tweets.ts';

const SETTINGS = { seed: 42, numRuns: 300 };

const original = tweet(1, { entities: entities({ hashtags: ['a'], mentions: [2], links: ['b'] }) });
const sample = retweet(2, original, { timestamp_ms: '1603630800000' });

/** Gives the report, or `null` if the file was refused in words. */
async function importSoundly(path, content) {
  writeFileSync(path, content);
  const db = createWorkspace('');
  try {
    const report = await importFiles(db, [path], () => {});
    expect(db.prepare('SELECT sum(collected) FROM posts').pluck().get()).toBe(report.added);
    expect(report.records).toBe(
      report.added + report.duplicates + report.skipped + report.rejected,
    );
    db.prepare('SELECT * FROM hashtags, mentions, links').all();
    return report;
  } catch (error) {
    if (error instanceof RoostError && error.code === 'input') return null;
    throw error;
  } finally {
    db.close();
  }
}

test('a cut or mutated file never crashes, and every line is accounted for', async () => {
  const path = scratchFile('');
  const plain = Buffer.from(jsonLines([tweet(3), sample, { limit: {} }, original, sample]));
  const property = fc.asyncProperty(
    fc.boolean(),
    fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }),
    fc.option(fc.nat()),
    async (packed, changes, cut) => {
      const whole = packed ? gzipSync(plain) : Buffer.from(plain);
      for (const [place, byte] of changes) whole[place % whole.length] = byte;
      const bytes = whole.subarray(0, cut === null ? undefined : cut % whole.length);
      const report = await importSoundly(path, bytes);
      if (packed || !report) return;
      const lines = bytes.toString().split(/[\r\n]/);
      expect(report.records).toBe(lines.filter((line) => line.trim()).length);
    },
  );
  await fc.assert(property, SETTINGS);
});

test('any value in any field of a record leaves the others readable', async () => {
  const path = scratchFile('');
  const pathsIn = (value) =>
    Object.entries(value).flatMap(([key, inner]) => [
      [key],
      ...(typeof inner === 'object' ? pathsIn(inner).map((rest) => [key, ...rest]) : []),
    ]);
  const property = fc.asyncProperty(
    fc.constantFrom(...pathsIn(sample)),
    fc.jsonValue(),
    async (keys, value) => {
      const record = structuredClone(sample);
      keys.slice(0, -1).reduce((holder, key) => holder[key], record)[keys.at(-1)] = value;
      expect(await importSoundly(path, jsonLines([record]))).toMatchObject({ added: 1 });
    },
  );
  await fc.assert(property, SETTINGS);
});
