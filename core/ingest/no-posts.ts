import { RoostError } from '../contract/errors.ts';
import type { Rejection } from '../contract/imports.ts';

export const WHAT_IS_READ =
  'Roost reads JSON, CSV, XLSX and Parquet files and X archives, plain or packed with gzip, bzip2, zstd, ZIP or tar.';

/** The start of a file in hexadecimal, and what that makes it. */
const SIGNATURES: [RegExp, string][] = [
  [/^89504e47/, 'a PNG picture'],
  [/^ffd8ff/, 'a JPEG picture'],
  [/^474946383[79]61/, 'a GIF picture'],
  [/^52494646.{8}57454250/, 'a WebP picture'],
  [/^(49492a00|4d4d002a)/, 'a TIFF picture'],
  [/^424d.{8}00000000/, 'a BMP picture'],
  [/^000000..66747970/, 'a video or a picture'],
  [/^(1a45dfa3|52494646.{8}41564920)/, 'a video'],
  [/^(4944330[234]|4f67675300|664c614300|52494646.{8}57415645)/, 'a sound recording'],
  [/^(774f46(46|32)|0001000000|4f54544f00)/, 'a font'],
  [/^255044462d/, 'a PDF document'],
  [/^7b5c727466/, 'an RTF document'],
  [/^d0cf11e0a1b11ae1/, 'an old or password-protected Office file, so save it as XLSX or CSV'],
  [/^fd377a585a00/, 'packed with xz, so unpack it first'],
  [/^04224d18/, 'packed with LZ4, so unpack it first'],
  [/^377abcaf271c/, 'a 7-Zip archive, so unpack it first'],
  [/^526172211a07/, 'a RAR archive, so unpack it first'],
  [/^(524458..0a)?580a000000/, 'an R data file, so save it as CSV or Parquet'],
  [/^800[2-5](95|5d|7d|63|28)/, 'a Python pickle, so save it as JSON, CSV or Parquet'],
  [/^4152524f5731/, 'an Arrow file, so save it as Parquet'],
  [/^(7f454c46|4d5a9000|cffaedfe)/, 'a program'],
  [/^53514c69746520666f726d6174203300/, 'a workspace or another SQLite database'],
];

/** The start of a text, and what that makes it. */
const TEXTS: [RegExp, string][] = [
  [/^(<\?xml[^>]*>\s*)?<svg[\s>]/, 'an SVG picture'],
  [/^<(\?xml|!doctype|html[\s>])/i, 'a web page or XML'],
  [/^\[?\{u?'[^'\n]+': /, 'Python’s printing of dictionaries, so save them with json.dumps'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer, so fetch the file with "git lfs pull"'],
];

/** A part of a document in the form of a ZIP, and what that makes it. */
const DOCUMENTS: [RegExp, string][] = [
  [/^word\//, 'a Word document'],
  [/^ppt\//, 'a PowerPoint presentation'],
  [/^xl\/workbook\.bin$/, 'a binary Excel workbook, so save it as XLSX or CSV'],
  [/^META-INF\/manifest\.xml$/, 'an OpenDocument file, so save it as XLSX or CSV'],
];

export class NoPosts extends RoostError {
  /** A clause, such as "it is empty". */
  readonly what: string;

  /** Whether it may well have held some, which could not be read. */
  readonly isLoss: boolean;

  constructor(path: string, what: string, isLoss = false) {
    super('input', `No posts were found in ${path}: ${what}.`, WHAT_IS_READ);
    this.what = what;
    this.isLoss = isLoss;
  }
}

/** What the file is, if its first bytes or its parts show that no reader can take it. */
export function describeOtherFile(head: Buffer, parts: string[] | null): string | null {
  const start = head.toString('hex', 0, 16);
  const text = head.toString('utf8', 0, 512).trim();
  const found = parts
    ? DOCUMENTS.find(([name]) => parts.some((part) => name.test(part)))
    : (SIGNATURES.find(([signature]) => signature.test(start)) ??
      TEXTS.find(([opening]) => opening.test(text)));
  return found ? `it is ${found[1]}` : null;
}

/** Text has the odd control character at most. `head` is in UTF-8. */
export function isBinary(head: Buffer): boolean {
  // A crash leaves a run of zeros in a file, which counts as one.
  const bytes = head.filter((byte, at) => byte !== 0 || head[at - 1] !== 0);
  const isControl = (byte: number) => byte < 0x09 || (byte > 0x0d && byte < 0x1b);
  return bytes.filter(isControl).length > bytes.length / 20;
}

/** What a file is that was read, and gave neither a post nor a row. */
export function describeUnread(head: Buffer, skipped: number, first?: Rejection): string {
  if (first) return `at line ${first.line}, ${asClause(first.reason)}`;
  if (skipped > 0) return 'it holds only other records, such as stream notices, accounts or counts';
  return head.toString().trim() === ''
    ? 'it is empty'
    : 'no records or table could be made out in it';
}

export function asClause(sentence: string): string {
  return sentence.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()).replace(/\.$/, '');
}
