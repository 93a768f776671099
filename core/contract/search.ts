/** What a search means. The index, the SQL function `matches` and the highlights all go by this. */

export interface Token {
  /** Folded, so that case, width and accents do not count. */
  word: string;
  start: number;
  end: number;
}

/** Words that must follow one another. With `isPrefix`, the last may go on. */
export interface Phrase {
  words: string[];
  isPrefix: boolean;
}

/** A text matches if it has one phrase of each of the `wanted` lists, and none of the `unwanted`. */
export interface Search {
  wanted: Phrase[][];
  unwanted: Phrase[];
}

/** Stands where something parts two characters of a script without spaces. */
export const GAP = '|';

// In these scripts a word cannot be told by its spaces, so each character is a token, and a word is
// found as a phrase. That finds words of any length, where trigrams would miss those of one or two.
const SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `[${SCRIPTS.map((script) => `\\p{sc=${script}}`).join('')}ーｰ]`;
const SIGN = '[#@$＃＠](?=[\\p{L}\\p{N}_])|\\p{Extended_Pictographic}|\\p{Regional_Indicator}{2}';
const TOKEN = new RegExp(
  [
    `((?=[\\p{L}\\p{N}])${UNSPACED}[\\p{M}ﾞﾟ]*)`,
    `(?:(?!${UNSPACED})[\\p{L}\\p{N}_]\\p{M}*)+`,
    SIGN,
  ].join('|'),
  'gu',
);
// Most texts can be cut by one of these, which are several times quicker.
const HAS_UNSPACED = new RegExp(UNSPACED, 'u');
const SPACED_TOKEN = new RegExp(`[\\p{L}\\p{N}_][\\p{L}\\p{N}_\\p{M}]*|${SIGN}`, 'gu');
const ASCII_TOKEN = /\w+|[#@$](?=\w)/g;
const NOT_ASCII = /[\u0080-\uffff]/;
const ACCENTS = /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}+|\u0640/gu;
const NOT_IN_A_WORD = /[^\w#@$\u0080-\uffff]|\p{Variation_Selector}/gu;

function fold(token: string): string {
  if (!NOT_ASCII.test(token)) return token.toLowerCase();
  const plain = token.normalize('NFKD').toLowerCase().replace(ACCENTS, '');
  return plain.replace(NOT_IN_A_WORD, '').replaceAll('ς', 'σ').normalize('NFC');
}

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let unspacedEnd = -1;
  for (const match of text.matchAll(TOKEN)) {
    const [start, end] = [match.index, match.index + match[0].length];
    const isUnspaced = match.at(1) !== undefined;
    if (isUnspaced && unspacedEnd >= 0 && unspacedEnd < start) {
      tokens.push({ word: GAP, start: unspacedEnd, end: start });
    }
    unspacedEnd = isUnspaced ? end : -1;
    const word = fold(match[0]);
    if (word !== '') tokens.push({ word, start, end });
  }
  return tokens;
}

export function wordsOf(text: string): string[] {
  if (!NOT_ASCII.test(text)) return text.toLowerCase().match(ASCII_TOKEN) ?? [];
  if (HAS_UNSPACED.test(text)) return tokensOf(text).map(({ word }) => word);
  return (text.match(SPACED_TOKEN) ?? []).map(fold).filter((word) => word !== '');
}

/** Reads `ferry "north pier" OR harb* -late`. Any text is a search, though it may ask for nothing. */
export function parseSearch(text: string): Search {
  const search: Search = { wanted: [], unwanted: [] };
  let joins = false;
  for (const [term, minus, body] of text.matchAll(/(-?)(["“”][^"“”]*["“”]?\*?|[^\s"“”]+)/g)) {
    if (term === 'OR' && search.wanted.length > 0) {
      joins = true;
      continue;
    }
    const phrase = { words: wordsOf(body), isPrefix: body.endsWith('*') };
    if (phrase.words.length === 0) continue;
    if (minus) search.unwanted.push(phrase);
    else if (joins) search.wanted[search.wanted.length - 1].push(phrase);
    else search.wanted.push([phrase]);
    joins = false;
  }
  return search;
}

export function asksNothing({ wanted, unwanted }: Search): boolean {
  return wanted.length + unwanted.length === 0;
}

function standsAt(words: string[], at: number, phrase: Phrase): boolean {
  if (at + phrase.words.length > words.length) return false;
  return phrase.words.every((word, step) =>
    phrase.isPrefix && step === phrase.words.length - 1
      ? words[at + step].startsWith(word)
      : words[at + step] === word,
  );
}

export function matches(text: string, { wanted, unwanted }: Search): boolean {
  const words = wordsOf(text);
  const has = (phrase: Phrase) => words.some((_, at) => standsAt(words, at, phrase));
  return wanted.every((choices) => choices.some(has)) && !unwanted.some(has);
}

/** The whole text in pieces, of which those that the searches want are marked. */
export function highlight(text: string, searches: Search[]): { text: string; marked: boolean }[] {
  const phrases = searches.flatMap(({ wanted }) => wanted.flat());
  const tokens = phrases.length > 0 ? tokensOf(text) : [];
  const words = tokens.map(({ word }) => word);
  const pieces: { text: string; marked: boolean }[] = [];
  let done = 0;
  const reach = (end: number, marked: boolean) => {
    if (end <= done) return;
    const last = pieces.at(-1);
    if (last?.marked === marked) last.text += text.slice(done, end);
    else pieces.push({ text: text.slice(done, end), marked });
    done = end;
  };
  tokens.forEach(({ start }, at) => {
    for (const phrase of phrases.filter((one) => standsAt(words, at, one))) {
      reach(start, false);
      reach(tokens[at + phrase.words.length - 1].end, true);
    }
  });
  reach(text.length, false);
  return pieces;
}
