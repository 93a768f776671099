import iconv from 'iconv-lite';

// Bytes are matched as Latin-1 text, in which each is one character.
const RUN = /[\x80-\xff]+/g;

// CESU-8 writes each half of a surrogate pair as if it were a character.
const PAIR = '\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]';

/** Well-formed UTF-8 beyond ASCII (RFC 3629, section 4), or CESU-8, or else one stray byte. */
const PIECE = new RegExp(
  [
    '[\xc2-\xdf][\x80-\xbf]',
    PAIR,
    '(?:\xe0[\xa0-\xbf]|[\xe1-\xef][\x80-\xbf])[\x80-\xbf]',
    '(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}',
    '[\x80-\xff]',
  ].join('|'),
  'g',
);

/** A capital before punctuation, as in "CAFÉ…", is well-formed UTF-8 by chance. */
const BY_CHANCE = /^[\xc6-\xdf][\x80-\xbf]$/;

const LONGEST_RUN = 64 * 1024;

/** How many bytes beyond ASCII are part of a UTF-8 character, and how many are not. */
export function tallyUtf8(bytes: Buffer): { valid: number; stray: number } {
  const tally = { valid: 0, stray: 0 };
  for (const [piece] of bytes.toString('latin1').matchAll(PIECE)) {
    tally[piece.length > 1 ? 'valid' : 'stray'] += piece.length;
  }
  return tally;
}

/** Reads what is valid as UTF-8 or CESU-8, and every other byte as Windows-1252. */
export function decodeMixed(bytes: Buffer, mostlyUtf8 = true, onStray?: () => void): string {
  const asCodePage = (stray: string) => {
    onStray?.();
    return iconv.decode(Buffer.from(stray, 'latin1'), 'windows-1252');
  };
  return bytes.toString('latin1').replace(RUN, (run) => {
    const pieces = run.match(PIECE) ?? [];
    if (!mostlyUtf8 && (BY_CHANCE.test(run) || pieces.some((piece) => piece.length === 1))) {
      return asCodePage(run);
    }
    return pieces
      .map((piece) => (piece.length > 1 ? character(piece) : asCodePage(piece)))
      .join('');
  });
}

function character(piece: string): string {
  const bytes = Buffer.from(piece, 'latin1');
  if (bytes[0] !== 0xed || bytes[1] < 0xa0) return bytes.toString();
  const half = (at: number) => 0xd000 | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
  return bytes.length === 6 ? String.fromCharCode(half(0), half(3)) : '\ufffd';
}

/** The same bytes, cut only where no character can be parted. */
export async function* wholeRuns(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let held: Buffer = Buffer.alloc(0);
  for await (const next of chunks) {
    const chunk = held.length > 0 ? Buffer.concat([held, next]) : next;
    let end = chunk.length;
    while (end > 0 && chunk[end - 1] > 0x7f) end--;
    if (chunk.length - end > LONGEST_RUN) end = lastCharacterStart(chunk);
    held = chunk.subarray(end);
    yield chunk.subarray(0, end);
  }
  yield held;
}

function lastCharacterStart(bytes: Buffer): number {
  for (let at = bytes.length - 2; at >= bytes.length - 8; at--) {
    const isSecondHalf = bytes[at] === 0xed && bytes[at + 1] >= 0xb0;
    if (bytes[at] >= 0xc0 && !isSecondHalf) return at;
  }
  return bytes.length;
}
