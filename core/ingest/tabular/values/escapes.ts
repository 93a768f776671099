import { isUtf8 } from 'node:buffer';
import { textOf } from '../../fields/values.ts';
import { decodeMixed } from '../../mixed-text.ts';

const ANY_SIGN = /\\|<U\+|><|^b['"]/;
/** In code and in JSON, an escape is what was written. */
const CODE = /<code>|```|^\s*[[{]\s*["'{[]/;

/** R writes a byte that it cannot show as <ed>, and those after it as <a0> or as <U+00A0>. */
const R_BYTES = /<[c-f][0-9a-f]>(?:<(?:[89a-f][0-9a-f]|U\+00[89AB][0-9A-F])>)+/g;
const R_CHARACTER = /<U\+([0-9A-F]{4,8})>/g;
const UNICODE_ESCAPE = /(?<!\\)\\(?:u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8}))/g;
const BYTE_ESCAPES = /(?:\\x[89a-f][0-9a-f]){2,}/gi;
/** Python 3 writes b'…' for a text that was encoded before it was saved. */
const PYTHON_BYTES = /^b(['"])([ -~]*)\1$/;
/** Escaping leaves neither line breaks nor other scripts, and source code is rarely this short. */
const ESCAPED_LINE = /^[ -~]{1,400}$/;
const ESCAPED_QUOTE = /\\""?/g;

const BACKSLASH = /\\(?:x([0-9a-fA-F]{2})|u([0-9a-fA-F]{4})|U([0-9a-fA-F]{8})|(.))/gs;
const CONTROLS: Record<string, string | undefined> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
};

/** Undoes what R and Python put in place of characters that they could not write. */
export function unescaped(written: string): string {
  if (!ANY_SIGN.test(written) || CODE.test(written)) return written;
  const literal = PYTHON_BYTES.exec(written);
  if (literal) return decodeMixed(Buffer.from(stringLiteral(literal[2]), 'latin1'));

  let text = written
    .replace(R_BYTES, (found) => fromBytes(found, /[0-9a-f]{2}(?=>)/gi))
    .replace(BYTE_ESCAPES, (found) => fromBytes(found, /[0-9a-f]{2}/gi))
    .replace(R_CHARACTER, (found, digits: string) => characterAt(digits) ?? found);
  const undone = text.replace(
    UNICODE_ESCAPE,
    (found, short?: string, long?: string) => characterAt(short ?? long ?? '') ?? found,
  );
  // Whatever escaped the letters escaped the quotes too, and CSV may have doubled them since.
  const isEscaped =
    undone !== text || (ESCAPED_LINE.test(text) && (text.match(ESCAPED_QUOTE)?.length ?? 0) >= 2);
  text = isEscaped ? undone.replace(ESCAPED_QUOTE, '"') : undone;
  return textOf(text) ?? text;
}

/** What lies between the quotes of a string in Python or JSON. */
export function stringLiteral(inside: string): string {
  return inside.replace(BACKSLASH, (found, ...groups: (string | undefined)[]) => {
    const [byte, short, long, letter] = groups;
    if (letter !== undefined) return CONTROLS[letter] ?? letter;
    return characterAt(byte ?? short ?? long ?? '') ?? found;
  });
}

function characterAt(digits: string): string | null {
  const code = parseInt(digits, 16);
  return code <= 0x10ffff ? String.fromCodePoint(code) : null;
}

function fromBytes(found: string, byte: RegExp): string {
  const bytes = Buffer.from(found.match(byte)?.join('') ?? '', 'hex');
  return isUtf8(bytes) || bytes.includes(0xed) ? decodeMixed(bytes) : found;
}
