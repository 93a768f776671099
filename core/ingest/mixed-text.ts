import { TextDecoder } from 'node:util';

// Well-formed UTF-8 beyond ASCII (RFC 3629, section 4), or else one stray byte.
const SEQUENCE_OR_STRAY = new RegExp(
  [
    '[\xc2-\xdf][\x80-\xbf]',
    '(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]',
    '(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}',
    '[\x80-\xff]',
  ].join('|'),
  'g',
);

/** Reads what is valid as UTF-8, and every other byte as Windows-1252, the likeliest origin. */
export function decodeMixed(bytes: Buffer): string {
  const codePage = new TextDecoder('windows-1252');
  return bytes.toString('latin1').replace(SEQUENCE_OR_STRAY, (found) => {
    const piece = Buffer.from(found, 'latin1');
    // Unless it is streaming, some versions of Node read this code page as Latin-1.
    return piece.length > 1 ? piece.toString() : codePage.decode(piece, { stream: true });
  });
}
