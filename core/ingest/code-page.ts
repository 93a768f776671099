import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { tallyUtf8 } from './mixed-text.ts';

/** chardet's names, and the wider Windows code pages that files under those names are really in. */
const OTHER_SCRIPTS: Record<string, string | undefined> = {
  'windows-1251': 'windows-1251',
  'KOI8-R': 'koi8-r',
  'ISO-8859-5': 'iso-8859-5',
  'windows-1253': 'windows-1253',
  'ISO-8859-7': 'windows-1253',
  'windows-1255': 'windows-1255',
  'ISO-8859-8': 'windows-1255',
  'windows-1256': 'windows-1256',
  'windows-874': 'windows-874',
  Shift_JIS: 'shift_jis',
  'EUC-JP': 'euc-jp',
  'EUC-KR': 'euc-kr',
  GB18030: 'gb18030',
  Big5: 'big5',
};

const LATIN: Record<string, string | undefined> = {
  'windows-1252': 'windows-1252',
  'ISO-8859-1': 'windows-1252',
  'windows-1250': 'windows-1250',
  'ISO-8859-2': 'windows-1250',
  'windows-1254': 'windows-1254',
  'ISO-8859-9': 'windows-1254',
};

// Bytes are matched as Latin-1 text, in which each is one character.
const WORD = /[a-z\x80-\xff]+/gi;
const HIGH = /[\x80-\xff]/g;
const WESTERN_PUNCTUATION = /[\x80\x85\x91-\x97\x99\xa0\xa3\xa9\xab\xae\xb0\xbb]/g;
const MAC_LETTER = /[a-z][\x87-\x89\x8d-\x90\xd5](?![A-Z])/g;
const WINDOWS_LETTER = /[a-z][\x92\xe0-\xff]/g;

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** The likeliest encoding of bytes that begin with one beyond ASCII. */
export function guessEncoding(sample: Buffer): string {
  const { valid, stray } = tallyUtf8(sample);
  // Two-byte code pages are well-formed UTF-8 by chance in up to a third of their bytes.
  if (valid >= stray) return 'utf-8';

  const text = sample.toString('latin1');
  const words = (text.match(WORD) ?? []).filter((word) => count(word, HIGH) > 0);
  const letters = (word: string) => count(word, HIGH) - count(word, WESTERN_PUNCTUATION);
  // In another script whole words lie beyond ASCII, and in the Latin one only a letter or two.
  const foreign = words.filter((word) => letters(word) >= 3 && count(word, HIGH) > word.length / 2);
  const [inForeign, inAll] = [foreign, words].map((list) => letters(list.join('')));
  if (inForeign > inAll / 2) {
    const found = likeliest(words.join(' '), OTHER_SCRIPTS);
    if (found) return found;
  }
  if (count(text, MAC_LETTER) > count(text, WINDOWS_LETTER)) return 'macintosh';
  const lines = text.split('\n').filter((line) => letters(line) > 0);
  // chardet goes by a language's common syllables, and a few accents tell it nothing.
  return (inAll >= 10 && likeliest(lines.join('\n'), LATIN)) || 'windows-1252';
}

function likeliest(text: string, names: Record<string, string | undefined>): string | undefined {
  const bytes = Buffer.from(text, 'latin1');
  const fits = (name: string) => count(iconv.decode(bytes, name), /\ufffd/g) <= bytes.length / 500;
  return analyse(bytes)
    .map(({ name }) => names[name])
    .find((name) => name !== undefined && fits(name));
}
