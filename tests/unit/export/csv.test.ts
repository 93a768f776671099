import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvChunks, writeCsv } from '../../../core/export/csv.ts';
import { scratchFolder } from '../../support/tweets.ts';

const SEEDED = { seed: 1, numRuns: 300 };
const csv = (...call) => [...csvChunks(...call)].join('');
const readBack = (cell, options) => parse(csv(['a'], [[cell]], options))[1][0];

test('any text survives a trip through another parser, and NULL stays apart from empty', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,"\r\n\t\'=-@;é🐦א') });
  const tables = fc.integer({ min: 2, max: 4 }).chain((width) => {
    const row = (cell) => fc.array(cell, { minLength: width, maxLength: width });
    return fc.tuple(row(text), fc.array(row(fc.option(text))));
  });
  const cast = (value, { quoting }) => (value === '' && !quoting ? null : value);
  fc.assert(
    fc.property(tables, ([columns, rows]) => {
      const written = csv(columns, rows, { exact: true });
      expect(parse(written, { cast, record_delimiter: '\r\n' })).toEqual([columns, ...rows]);
    }),
    SEEDED,
  );
});

test('numbers keep full precision, and a negative one is not guarded', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true }), (value) => Number(readBack(value)) === value),
    SEEDED,
  );
  expect(readBack(-(2n ** 63n))).toBe('-9223372036854775808');
});

test.each(['=1+1', '+1', '-1+1', '@user hello', '\t1', '\r1', '  =A1', '\n=A1', '＝1', '=","'])(
  '%j gets an apostrophe, unless the export is exact',
  (text) => {
    expect(readBack(text)).toBe(`'${text}`);
    expect(parse(csv([text], []))).toEqual([[`'${text}`]]);
    expect(readBack(text, { exact: true })).toBe(text);
  },
);

test.each(['a = b', '1320000000000000001', '-5', '-0.5', '#tag'])('%j is left as it is', (text) => {
  expect(readBack(text)).toBe(text);
});

test('a lone NULL is not a blank line', () => {
  expect(csv(['a'], [[null], [1]])).toBe('a\r\n""\r\n1\r\n');
});

test('a file of many chunks is UTF-8 with CRLF and no byte order mark', async () => {
  const path = join(scratchFolder(), 'table.csv');
  const rows = Array.from({ length: 20_000 }, (_, at) => [at, '🐦']);
  await writeCsv(path, ['n', 'bird'], rows);
  const lines = ['n,bird', ...rows.map(([at]) => `${at},🐦`), ''];
  expect(readFileSync(path).equals(Buffer.from(lines.join('\r\n')))).toBe(true);
});
