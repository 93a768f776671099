import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { imported, jsonLines, tweet } from '../../support/tweets.ts';

// Made with the bzip2 program, from {"id_str":"1","text":"one"} and the like on a line each.
const BZIP2_ONE = Buffer.from(
  'QlpoOTFBWSZTWd+KadsAAA1bgAAQEAQgEAAAhiGcSiAAIiHpDJk09QoaaYACuZohodEiestXxRBcj4u5IpwoSG/FNO2A',
  'base64',
);
const BZIP2_TWO = Buffer.from(
  'QlpoOTFBWSZTWWtAUhcAAA1bgAAQEAQQEAAAhiCcyiAAIiG1AZqPUKGmmABC8FaB2zQcv6xQVQk/xdyRThQkGtAUhcA=',
  'base64',
);
// The letter x, 100,000,000 times.
const BZIP2_LONG_LINE = Buffer.from(
  'QlpoOTFBWSZTWbTrVKABX44AgIBAAAggADCATUZCoCWpCoCXMUFZJlNZtOtUoAFfjgCAgEAACCAAMIBNRkKgJakKgJcxQVkmU1mlLMbQAD7RAIKAQABAAAggADDMCapppUiDaipEHi7kinChID6ueiY=',
  'base64',
);

const TEXT = 'Ünï 🦉 \u2028 文';
const lines = jsonLines([tweet(1, { text: TEXT }), tweet(2)]);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const texts = (db) => db.prepare('SELECT text FROM posts ORDER BY id').pluck().all();

test.for([
  [
    'a byte-order mark on each line',
    lines.replaceAll('{"id_str"', '\ufeff$&').replace(/:\ufeff/g, ':'),
    'utf-8',
    null,
  ],
  ['CRLF and blank lines', `\r\n${lines.replaceAll('\n', '\r\n \r\n')}`, 'utf-8', null],
  ['a comma after each line', lines.replaceAll('\n', ',\n'), 'utf-8', null],
  ['CR alone', lines.replaceAll('\n', '\r'), 'utf-8', null],
  ['no last line break', lines.trimEnd(), 'utf-8', null],
  ['UTF-16', utf16(`\ufeff${lines}`), 'utf-16le', null],
  ['big-endian UTF-16 with no mark', utf16(lines).swap16(), 'utf-16be', null],
  ['UTF-16 in gzip', gzipSync(utf16(lines)), 'utf-16le', 'gzip'],
  [
    'two gzip members',
    Buffer.concat([lines.slice(0, 9), lines.slice(9)].map((part) => gzipSync(part))),
    'utf-8',
    'gzip',
  ],
  [
    'gzip padded with zeros',
    Buffer.concat([gzipSync(lines), Buffer.alloc(600_000)]),
    'utf-8',
    'gzip',
  ],
])('a file with %s is read as written', async ([, content, encoding, compression]) => {
  const { db, report } = await imported(content);
  expect(texts(db)).toEqual([TEXT, 'Post 2']);
  expect(report.sources[0]).toMatchObject({
    records: 2,
    encoding,
    compression,
    bytes: Buffer.byteLength(content),
  });
  expect(report.warnings).toEqual([]);
});

test('bytes that are not UTF-8 are read as Windows-1252, with a warning', async () => {
  const text = `\x93caf\xe9\x94 \x80 ${Buffer.from(TEXT).toString('latin1')}`;
  const { db, report } = await imported(Buffer.from(jsonLines([tweet(1, { text })]), 'latin1'));
  expect(texts(db)).toEqual([`“café” € ${TEXT}`]);
  expect(report.warnings.map(({ code }) => code)).toEqual(['text-garbled']);
});

test('every stream of a bzip2 file is read', async () => {
  const { db, report } = await imported(Buffer.concat([BZIP2_ONE, BZIP2_TWO, Buffer.alloc(9)]));
  expect(texts(db)).toEqual(['one', 'two']);
  expect(report.sources[0]).toMatchObject({ compression: 'bzip2', rejected: 0 });
});

test('bzip2 cut anywhere keeps what came before, and reports the cut', async () => {
  for (let length = 1; length < BZIP2_TWO.length; length++) {
    const { db, report } = await imported(
      Buffer.concat([BZIP2_ONE, BZIP2_TWO.subarray(0, length)]),
    );
    expect(texts(db)[0]).toBe('one');
    expect(report.sources[0].rejections).toEqual([
      { line: report.added + 1, reason: expect.stringContaining('cut off') },
    ]);
  }
});

test('cut-off gzip keeps every whole line before the cut', async () => {
  const text = jsonLines(Array.from({ length: 1000 }, (_, index) => tweet(index + 1)));
  // Stored without compression, the cut falls at a known line.
  const packed = gzipSync(text, { level: 0 });
  const { report } = await imported(packed.subarray(0, packed.indexOf('Post 901')));
  expect(report).toMatchObject({ added: 900, rejected: 1 });
  expect(report.sources[0].rejections).toEqual([
    { line: 901, reason: expect.stringContaining('cut off') },
  ]);
});

test.for([
  ['a wrong checksum', (packed) => packed.fill(0, packed.length - 8, packed.length - 4)],
  ['stray bytes at its end', (packed) => Buffer.concat([packed, Buffer.from('\r\nDone\r\n')])],
])('gzip with %s is reported, and the lines are kept', async ([, spoil]) => {
  const { report } = await imported(spoil(gzipSync(lines)));
  expect(report.added).toBe(2);
  expect(report.sources[0].rejections).toEqual([
    { line: 3, reason: expect.stringContaining('damaged') },
  ]);
});

test('64 MiB of junk on one line is rejected, and the next line is read', async () => {
  const { db, report } = await imported(
    Buffer.concat([BZIP2_ONE, BZIP2_LONG_LINE, BZIP2_ONE, BZIP2_TWO]),
  );
  expect(texts(db)).toEqual(['one', 'two']);
  expect(report.sources[0].rejections).toEqual([
    { line: 2, reason: expect.stringContaining('not a JSON object') },
  ]);
});
