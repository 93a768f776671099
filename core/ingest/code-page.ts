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
const WORD = /(?:[\x80-\xff][@-~]?|[a-z])+/gi;
const HIGH = /[\x80-\xff]/g;
const WESTERN_PUNCTUATION = /[\x80\x85\x91-\x97\x99\xa0\xa3\xa9\xab\xae\xb0\xbb]/g;
const MAC_LETTER = /[a-z][\x87-\x89\x8d-\x90\xd5](?![A-Z])/g;
const WINDOWS_LETTER = /[a-z][\x92\xe0-\xff]/g;

/** The everyday characters of each two-byte code page, which the others seldom give by chance. */
const EVERYDAY: Record<string, RegExp | undefined> = {
  'euc-kr': /^[\xa1\xb0-\xc8][\xa1-\xfe]$/,
  gb18030: /^[\xa1\xa3\xb0-\xd7][\xa1-\xfe]$/,
  'euc-jp': /^[\xa1\xa3-\xa5\xb0-\xcf][\xa1-\xfe]$/,
  big5: /^[\xa1-\xc6][@-~\xa1-\xfe]$/,
  shift_jis: /^[\x81-\x83\x88-\x98][@-\xfc]$/,
};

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
    const found = likeliestScript(words.join(' '));
    if (found) return found;
  }
  if (count(text, MAC_LETTER) > count(text, WINDOWS_LETTER)) return 'macintosh';
  const lines = text.split('\n').filter((line) => letters(line) > 0);
  // chardet goes by a language's common syllables, and a few accents tell it nothing.
  return (
    (inAll >= 10 && ranked(lines.join('\n'), LATIN).find((name) => isPlausible(text, name))) ||
    'windows-1252'
  );
}

/** chardet needs some lines to go by, so each of its candidates is checked, and then the others. */
function likeliestScript(text: string): string | undefined {
  // Hangul takes up only a part of what Chinese does, so text that keeps within it is Korean.
  const names = [
    'euc-kr',
    ...ranked(text, OTHER_SCRIPTS),
    ...Object.keys(EVERYDAY),
    'windows-1251',
  ];
  return names.find((name) => isPlausible(text, name));
}

function ranked(text: string, names: Record<string, string | undefined>): string[] {
  const matches = analyse(Buffer.from(text, 'latin1')).filter(({ confidence }) => confidence > 0);
  return matches.flatMap(({ name }) => names[name] ?? []);
}

function isPlausible(text: string, encoding: string): boolean {
  const everyday = EVERYDAY[encoding];
  if (everyday) {
    const pairs = text.match(/[\x80-\xff].?/g) ?? [];
    return pairs.filter((pair) => everyday.test(pair)).length >= pairs.length * 0.9;
  }
  // Under the wrong code page, capitals turn up inside words.
  const decoded = iconv.decode(Buffer.from(text, 'latin1'), encoding);
  return count(decoded, /\ufffd|\p{Ll}(?![A-Z])\p{Lu}/gu) <= count(text, HIGH) / 20;
}
