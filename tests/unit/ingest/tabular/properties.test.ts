import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { RoostError } from '../../../../core/contract/errors.ts';
import { decode } from '../../../../core/ingest/decode.ts';
import { SAME_POSTS } from '../../../support/same-posts.ts';
import { imported } from '../../../support/tweets.ts';
import * as write from './layout-writers.ts';
import { inChunks, read } from './reading.ts';
import { csv, gridOf, parquet, xlsx } from './writers.ts';

const runs = (numRuns) => ({ seed: 3, numRuns });
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const piece = fc.constantFrom(...'ab ,;|\t"\n\'#é🦉', '\r\n', '""', '","', '12');
const text = fc.array(piece, { maxLength: 12 }).map((pieces) => `a ${pieces.join('')} z`);
const rows = fc.array(fc.tuple(fc.nat(), text, fc.integer(), text), {
  minLength: 1,
  maxLength: 12,
});
const HEADER = ['id', 'title', 'score', 'body'];

test('what is written is read back, as csv-parse reads it too', async () => {
  const separators = fc.constantFrom(',', ';', '\t', '|');
  const property = fc.asyncProperty(
    rows,
    separators,
    fc.constantFrom('\n', '\r\n'),
    sizes,
    async (rows, delimiter, end, sizes) => {
      const content = csv([HEADER, ...rows], delimiter, end);
      const got = await read(content, {}, sizes);
      expect(got).toMatchObject({ columns: HEADER, rows, rejections: [], doubts: {} });
      expect(got.rows.map((row) => row.map(String))).toEqual(
        parse(content, { delimiter }).slice(1),
      );
    },
  );
  await fc.assert(property, runs(200));
});

const edits = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(10, 13, 34, 44, 92), fc.nat(255))),
  { maxLength: 6 },
);

function mutated(content, edits, cut) {
  const bytes = Buffer.from(content);
  for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
  return bytes.subarray(0, cut === null ? undefined : cut % bytes.length);
}

test('chunk boundaries never matter, in a broken file either', async () => {
  const property = fc.asyncProperty(rows, edits, sizes, async (rows, edits, sizes) => {
    const bytes = mutated(csv([HEADER, ...rows]), edits, null);
    const got = await read(bytes);
    expect(await read(bytes, {}, sizes)).toEqual(got);
    for (const row of got.rows) expect(row.length).toBeLessThanOrEqual(got.columns.length);
  });
  await fc.assert(property, runs(150));
});

test('decoding gives the text back, wherever the chunks end', async () => {
  const encodings = fc.constantFrom('utf-8', 'cesu8', 'utf-16le', 'utf-16be');
  const property = fc.asyncProperty(
    fc.string({ unit: 'grapheme' }),
    encodings,
    sizes,
    async (text, encoding, sizes) => {
      const written = `${'header '.repeat(40)}${text}`;
      const { chunks } = await decode(inChunks(iconv.encode(written, encoding), sizes));
      expect(Buffer.concat(await Array.fromAsync(chunks)).toString()).toBe(written);
    },
  );
  await fc.assert(property, runs(200));
});

test('cutting one record short costs no other', async () => {
  const line = (index) =>
    csv([[`13203493847561234${10 + index}`, `Owl, "no. ${index}"\nof many`, index]]);
  const property = fc.asyncProperty(
    fc.nat(11),
    fc.integer({ min: 1, max: 44 }),
    async (cut, length) => {
      const lines = Array.from({ length: 12 }, (_, index) => line(index));
      lines[cut] = `${lines[cut].slice(0, length)}\n`;
      const { posts, rejections } = await read(`id,tweet,likes\n${lines.join('')}`);
      const sound = posts.filter(
        ({ content, likes }) => content.text === `Owl, "no. ${likes}"\nof many`,
      );
      expect(sound.map(({ likes }) => likes)).toEqual(
        [...lines.keys()].filter((index) => index !== cut),
      );
      expect(posts.length + rejections.length).toBeGreaterThanOrEqual(12);
    },
  );
  await fc.assert(property, runs(200));
});

const grid = gridOf(SAME_POSTS.map(write.rtweet));

test.for([
  ['CSV', csv(grid)],
  ['packed CSV', gzipSync(csv(grid))],
  ['an edge list', '# a network\n1 2 0.5\n2 3 1\n3 1 2\n'],
  ['XLSX', xlsx({ Posts: grid })],
  ['Parquet', parquet(SAME_POSTS.map(write.homeMade))],
])(
  '%s that is cut or mutated is refused clearly, or adds up',
  { timeout: 30_000 },
  async ([, content]) => {
    const property = fc.asyncProperty(
      edits,
      fc.option(fc.nat(), { freq: 2 }),
      async (edits, cut) => {
        const outcome = await imported(mutated(content, edits, cut)).catch((error) => error);
        if (outcome instanceof Error) {
          expect(outcome).toBeInstanceOf(RoostError);
          expect(outcome.code).toBe('input');
          return;
        }
        const { records, added, duplicates, skipped, rejected } = outcome.report;
        expect(records).toBe(added + duplicates + skipped + rejected);
      },
    );
    await fc.assert(property, runs(60));
  },
);
