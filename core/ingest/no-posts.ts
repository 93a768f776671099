import { RoostError } from '../contract/errors.ts';
import type { Rejection } from '../contract/imports.ts';

export const WHAT_IS_READ =
  'Roost reads Twitter API v1.1 posts, one JSON object a line, plain or packed with gzip or bzip2.';

/** The start of a file in hexadecimal, and what that makes it. */
const SIGNATURES: [RegExp, string][] = [
  [/^89504e47/, 'a PNG picture'],
  [/^ffd8ff/, 'a JPEG picture'],
  [/^474946383[79]61/, 'a GIF picture'],
  [/^52494646.{8}57454250/, 'a WebP picture'],
  [/^000000..66747970/, 'a video or a picture'],
  [/^255044462d/, 'a PDF document'],
  [/^504b0[35]0[46]/, 'a ZIP archive or an Office document'],
  [/^.{514}7573746172/, 'a tar archive'],
  [/^28b52ffd/, 'packed with zstd'],
  [/^fd377a585a00/, 'packed with xz'],
  [/^377abcaf271c/, 'a 7-Zip archive'],
  [/^(1f8b08|425a683)/, 'packed twice over'],
  [/^50415231/, 'a Parquet file'],
  [/^53514c69746520666f726d6174203300/, 'a workspace or another SQLite database'],
];

export class NoPosts extends RoostError {
  constructor(path: string, what: string) {
    super('input', `No posts were found in ${path}: ${what}.`, WHAT_IS_READ);
  }
}

/** The start of a text, and what that makes it. Some of its lines might pass for whole records. */
const LAYOUTS: [RegExp, string][] = [
  [/^\[\s*(\{|\]$)/, 'one JSON array, not one object a line'],
  [/^\{\s*[\r\n]\s*"/, 'JSON spread over lines, not one object a line'],
  [/^window\.YTD\./, 'part of an X archive'],
];

/** What the file is, if its first bytes show that it is not JSON Lines. */
export function describeOtherFile(head: Buffer): string | null {
  const start = head.toString('hex');
  const text = head.toString().trim();
  const found =
    SIGNATURES.find(([signature]) => signature.test(start)) ??
    LAYOUTS.find(([layout]) => layout.test(text));
  return found ? `it is ${found[1]}` : null;
}

/** What a file is that was read, and gave no post. */
export function describeUnread(head: Buffer, notices: number, first?: Rejection): string {
  if (notices > 0 && !first) return 'it holds only stream notices, such as deletions and limits';
  if (!first) return 'it is empty';
  if (head.includes(0)) return 'it is not text';
  const text = head.toString().trim();
  if (text.startsWith('<')) return 'it is a web page or XML';
  if (text !== '' && !text.startsWith('{')) return 'it is text, but not JSON objects';
  return `at line ${first.line}, ${first.reason[0].toLowerCase()}${first.reason.slice(1, -1)}`;
}
