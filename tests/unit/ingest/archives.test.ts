import { readdirSync } from 'node:fs';
import { constants, gzipSync, zstdCompressSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { streamedZip, tar, zip } from '../../support/archives.ts';
import { imported, jsonLines, scratchFolder, tweet } from '../../support/tweets.ts';

// Made by GNU tar, Info-ZIP and Python from {"id_str":"1","text":"one"} and the like on a line each.
const made = (base64) => Buffer.from(base64, 'base64');
const LONG_NAME = `${'long'.repeat(30)}/é${'long'.repeat(30)}.jsonl`;
const GNU_TAR = made(`
  H4sIAAAAAAACA+2XSwrCMBRFM3YVIWNp82kacOQCugdRLFItKbQRBXFBrsONmSooftFBUmneCSGPTDJ4nJskiqN4nFV6kRV6
  hdxALWmSnFfL40qZ4tf6sq+UEghnyAPrxkxrjFGglLb1XcwYAaH0v5VaSfnW/7ZmIqVcpTRp94WgnCMswX/nRH+Q/+JV/kvI
  /17n//HQ1dHRsql0CdHvNf8/+U9F8pz/DGEK/jtnR4r5pDE1GRFGhsTkW2PLSudkPwA7+s/MQxr+7D9VnCvw37P//Oa/2VTg
  fxj3v7tn/53/9kX//f+P2WH95z7CKXD/AQAIlxO5xqB2ABgAAA==
`);
const PAX_TAR = made(`
  H4sIAAAAAAACA+2YX06EMBCH++wpCM+G7fQPAyb77qM3MOgSRREM1EhiPJDn8GKWrIkuqKtxKaudL2na0IdCJr/5gGhxknXH
  ebbKm3ZR1tXFBINbYqUYXzOcuUBkIGM7x1z116XQqFjQMQfctSZr7K0wPwEJwW1mLpcT1X7rWBxIHmSmuMmXgCkmMsEkiZTG
  hOsEZb97PtpV+nWXEb/DRYn7jKPWn+a/X2/mX0khWKD/Uv6HD0f136j/V/1fjfq/FJz6vxOETmfu/89Pcx0dXbV1VX7snxj8
  8M8+5N/2+3H/BxZw6v+T8xAWq9PWNOFRCOFhaPLO2GVd5eEjvVx5QPT+++9s3RF3fcbW/OMg/wA6Jv87wWv5EWyiyP8s/0P/
  A9cCyf+O/S/e/G/ua/K/f/4vi+p6jvyP/Q+a/L+3/k/J//+GiSI/yj8ifv//L4Di1v/CxcuJ5/4nCMJfXgBU2MUUACAAAA==
`);
const ZIP64 = made(`
  UEsDBC0AAAAAAPg8lV0+ajgi//////////8HABQAYi5qc29ubAEAEAAcAAAAAAAAABwAAAAAAAAAeyJpZF9zdHIiOiIyIiwi
  dGV4dCI6InR3byJ9ClBLAQIeAy0AAAAAAPg8lV0+ajgiHAAAAP////8HAAwAAAAAAAEAAACkgQAAAABiLmpzb25sAQAIABwA
  AAAAAAAAUEsGBiwAAAAAAAAAHgMtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEEAAAAAAAAAVQAAAAAAAABQSwYHAAAAAJYA
  AAAAAAAAAQAAAFBLBQYAAAAAAQABAEEAAAD/////AAA=
`);
const LOCKED_ZIP = made(`
  UEsDBAoACQAAAPg8lV0+ajgiKAAAABwAAAAHAAAAYi5qc29ubG/LcrxH5HkUz0IeP7XRv+dFesdGZjD6Rz+bW120P6C2oYXt
  1iLkciVQSwcIPmo4IigAAAAcAAAAUEsBAh4DCgAJAAAA+DyVXT5qOCIoAAAAHAAAAAcAAAAAAAAAAQAAAKSBAAAAAGIuanNv
  bmxQSwUGAAAAAAEAAQA1AAAAXQAAAAAA
`);
const BZIP2_ZIP = made(`
  UEsDBC4AAAAMAPg8lV0+ajgiRAAAABwAAAAHAAAAYi5qc29ubEJaaDkxQVkmU1lrQFIXAAANW4AAEBAEEBAAAIYgnMogACIh
  tQGaj1ChppgAQvBWgds0HL+sUFUJP8XckU4UJBrQFIXAUEsBAi4DLgAAAAwA+DyVXT5qOCJEAAAAHAAAAAcAAAAAAAAAAAAA
  AKSBAAAAAGIuanNvbmxQSwUGAAAAAAEAAQA1AAAAaQAAAAAA
`);

const posts = (from, count) =>
  jsonLines(Array.from({ length: count }, (_, index) => tweet(from + index)));
const FILES = { 'a.jsonl': posts(1, 2), 'inner/b.jsonl': posts(3, 1) };
const zstd = (content, params = {}) =>
  zstdCompressSync(content, { params: { [constants.ZSTD_c_checksumFlag]: 1, ...params } });
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const PICTURE = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

test.for([
  ['zip', zip(FILES)],
  ['zip', zip(FILES, 0)],
  ['zip', streamedZip(FILES)],
  ['tar', tar(FILES)],
  ['gzip+tar', gzipSync(tar(FILES))],
  ['zstd+gzip+tar', zstd(gzipSync(tar(FILES)))],
  ['gzip+zip', gzipSync(zip(FILES))],
])('each file in %s is a source of its own', async ([compression, content]) => {
  const { report } = await imported(content);
  expect(report.sources).toMatchObject([
    { file: '1.jsonl/a.jsonl', added: 2, compression, bytes: FILES['a.jsonl'].length },
    { file: '1.jsonl/inner/b.jsonl', added: 1, compression },
  ]);
  expect(report.warnings).toEqual([]);
});

test('archives lie inside one another, and leave no temporary file', async () => {
  const temporary = scratchFolder();
  const inner = zip({ 'c.gz': gzipSync(posts(1, 4)) });
  vi.stubEnv('TMPDIR', temporary);
  const { report } = await imported(zip({ 'b.tgz': gzipSync(tar({ 'a.zip': inner })) }));
  vi.unstubAllEnvs();
  expect(report.sources).toMatchObject([
    { file: '1.jsonl/b.tgz/a.zip/c.gz', added: 4, compression: 'zip+gzip+tar+zip+gzip' },
  ]);
  expect(readdirSync(temporary).filter((name) => !name.startsWith('roost-test'))).toEqual([]);
});

test.for([GNU_TAR, PAX_TAR])(
  'long names in tar %# are whole, and links are left',
  async (bytes) => {
    const { report } = await imported(bytes);
    expect(report.sources.map(({ file }) => file)).toEqual([
      `1.jsonl/${LONG_NAME}`,
      '1.jsonl/b.jsonl',
    ]);
    expect(report.warnings).toEqual([]);
  },
);

test('ZIP64 is read with or without its directory, and so is bzip2 inside a ZIP', async () => {
  for (const bytes of [ZIP64, ZIP64.subarray(0, ZIP64.indexOf('PK\x01\x02')), BZIP2_ZIP]) {
    expect((await imported(bytes)).report).toMatchObject({ added: 1, rejected: 0 });
  }
});

test('a name that leads out of the archive is only a label', async () => {
  for (const pack of [zip, tar]) {
    const { report } = await imported(pack({ '../../up': posts(1, 1), '/root': posts(2, 1) }));
    expect(report.sources.map(({ file }) => file).sort()).toEqual([
      '1.jsonl/../../up',
      '1.jsonl/root',
    ]);
  }
});

test("a system's own files are ignored, and pictures and notes are passed over", async () => {
  const { report } = await imported(
    zip({
      ...FILES,
      '__MACOSX/._a.jsonl': 'x,y\n1,2\n',
      'inner/.DS_Store': 'x,y\n1,3\n',
      'README.txt': 'Posts, by day\nOne, two\n',
      'photo.png': PICTURE,
    }),
  );
  expect(report.sources).toHaveLength(2);
  expect(report.warnings).toEqual([
    { code: 'files-passed-over', message: expect.stringMatching(/^2 files.*README/) },
  ]);
});

test('only the start of a video is read', async () => {
  const video = Buffer.concat([Buffer.from('\0\0\0\x18ftypmp42'), Buffer.alloc(500_000, 7)]);
  const bytes = zip({ ...FILES, 'clip.mp4': video }, 0);
  // Reading to its end would find that its checksum is now wrong.
  bytes[bytes.indexOf('ftyp') + 400_000]++;
  expect(codes((await imported(bytes)).report)).toEqual(['files-passed-over']);
});

test.for([
  ['ZIP', (files) => zip(files, 0)],
  ['streamed ZIP', (files) => streamedZip(files, false)],
  ['tar', tar],
  ['tar in gzip', (files) => gzipSync(tar(files), { level: 0 })],
])('a %s that is cut off keeps every whole record, and says so', async ([, pack]) => {
  const bytes = pack({ a: posts(1, 3), b: posts(4, 5), c: posts(9, 1) });
  const { report } = await imported(bytes.subarray(0, bytes.indexOf('Post 7')));
  expect(report.sources).toMatchObject([
    { added: 3, rejected: 0 },
    { added: 3, rejections: [{ line: 4, reason: expect.stringContaining('cut off') }] },
  ]);
  expect(codes(report)).toContain('archive-damaged');
});

test('a compressed file in a tar that is cut off gives up what it had read ahead', async () => {
  const bytes = tar({ a: gzipSync(posts(1, 9), { level: 0 }) });
  const { report } = await imported(bytes.subarray(0, bytes.indexOf('{"id_str":"9"')));
  expect(report).toMatchObject({ added: 8, rejected: 1 });
});

test('a changed byte in a ZIP is found by its checksum', async () => {
  const bytes = zip(FILES, 0);
  bytes.write('Pest', bytes.indexOf('Post 2'));
  const { report } = await imported(bytes);
  expect(report.sources.map(({ added, rejected }) => [added, rejected])).toEqual([
    [2, 1],
    [1, 0],
  ]);
});

test('a broken header in a tar costs that file alone', async () => {
  const bytes = tar({ a: posts(1, 1), second: posts(2, 1), c: posts(3, 1) });
  bytes.write('?', bytes.indexOf('second'));
  const { report } = await imported(bytes);
  expect(report.sources.map(({ file }) => file)).toEqual(['1.jsonl/a', '1.jsonl/c']);
  expect(codes(report)).toEqual(['archive-damaged']);
});

test('a file in an archive that cannot be read is told apart from one with no posts', async () => {
  const { report } = await imported(tar({ ...FILES, 'locked.zip': LOCKED_ZIP }));
  expect(report.warnings).toEqual([
    { code: 'files-unread', message: expect.stringMatching(/locked\.zip.*password/) },
  ]);
});

test('the same file adds nothing again, from inside an archive or outside', async () => {
  const { db, report } = await imported(FILES['a.jsonl'], zip(FILES), tar(FILES));
  expect(report).toMatchObject({ records: 8, added: 3, duplicates: 5 });
  expect(db.prepare('SELECT count(*) FROM roost_sources').pluck().get()).toBe(2);
  expect(db.prepare('SELECT count(*) FROM roost_posts_parts').pluck().get()).toBe(0);
});

test('zstd is read across frames and blocks, and its checksum is checked', async () => {
  const skippable = Buffer.from('502a4d1803000000aabbcc', 'hex');
  const large = zstd(posts(1, 2000));
  const joined = await imported(Buffer.concat([skippable, large, zstd(''), zstd(posts(2001, 1))]));
  expect(joined.report).toMatchObject({ added: 2001, rejected: 0 });

  large[large.length - 1]++;
  expect((await imported(large)).report).toMatchObject({ added: 2000, rejected: 1 });
});

test.for([
  [LOCKED_ZIP, /needs a password/],
  [zip({}), /No posts/],
  [zip({ 'photo.png': PICTURE }), /photo\.png: it is a PNG picture/],
  [zip({ '[Content_Types].xml': '', 'word/document.xml': '' }), /a Word document/],
  [Buffer.from('28b52ffd00a8010000', 'hex'), /window of over 128 MiB/],
  [Array.from({ length: 9 }).reduce((bytes) => gzipSync(bytes), posts(1, 1)), /more than 8 times/],
  [Array.from({ length: 9 }).reduce((bytes) => zip({ a: bytes }), posts(1, 1)), /more than 8/],
])('archive %# is refused in words', async ([content, message]) => {
  await expect(imported(content)).rejects.toMatchObject({
    code: 'input',
    message: expect.stringMatching(message),
  });
});
