import { LEAST_TELLING_ID } from './aliases.ts';
import type { Aliases } from './aliases.ts';
import { wordPattern } from './words.ts';

const SHORTEST_HANDLE = 3;
/** Inside a longer word, a short handle is more likely chance. */
const SHORTEST_PART = 6;
const MOST_PARTS = 8;
const DIGITS = new RegExp(`(\\d{${String(LEAST_TELLING_ID).length},})`);
const BEFORE_FRACTION = /(?<!\d)\d{1,5}\.$/;

/** Replaces the known handles, names and ids that stand in text with nothing to mark them. */
export function hideInProse(text: string, aliases: Aliases): string {
  const found = [...text.matchAll(wordPattern(text))];
  const words = found.map(([word]) => word.toLowerCase());
  const hasCapital = (at: number) => found[at][0] !== words[at];
  let [hidden, done] = ['', 0];
  for (let at = 0; at < found.length; at++) {
    const { 0: word, index } = found[at];
    const phrase = aliases.known.phraseAt(words, at, hasCapital);
    if (phrase) at += phrase.length - 1;
    else if (isFraction(text, word, index)) continue;
    const alias = phrase ? aliases[phrase.is](phrase.value) : hideWord(word, words[at], aliases);
    if (alias === word) continue;
    hidden += text.slice(done, index) + alias;
    done = found[at].index + found[at][0].length;
  }
  return hidden + text.slice(done);
}

function isFraction(text: string, word: string, index: number): boolean {
  if (text[index - 1] !== '.' || !/^\d{1,17}(e\d*)?$/.test(word)) return false;
  return BEFORE_FRACTION.test(text.slice(Math.max(0, index - 7), index));
}

function hideWord(word: string, folded: string, aliases: Aliases): string {
  if (isTelling(word, folded, aliases, SHORTEST_HANDLE)) return aliases.id(word);
  if (!/[\d_]/.test(word)) return word;
  // SQL and column names join values, as in ann_lee_1234567 or author_handle_ann_lee.
  const pieces = word.split(DIGITS);
  if (pieces.length === 1) return hideParts(word, aliases);
  return pieces
    .map((piece, at) => {
      if (at % 2 === 0) return hideWord(piece, piece.toLowerCase(), aliases);
      return aliases.known.isId(piece) ? aliases.id(piece) : piece;
    })
    .join('');
}

function hideParts(word: string, aliases: Aliases): string {
  const parts = word.split('_');
  const hidden: string[] = [];
  for (let at = 0; at < parts.length;) {
    const joined = (length: number) => parts.slice(at, at + length).join('_');
    const isKnown = (part: string) => isTelling(part, part.toLowerCase(), aliases, SHORTEST_PART);
    let length = Math.min(parts.length - at, MOST_PARTS);
    while (length > 0 && !isKnown(joined(length))) length--;
    hidden.push(length > 0 ? aliases.id(joined(length)) : parts[at]);
    at += Math.max(1, length);
  }
  return hidden.join('_');
}

function isTelling(word: string, folded: string, { known }: Aliases, shortest: number): boolean {
  if (word.length < shortest) return false;
  if (known.handle(folded) === undefined && !known.isId(word)) return false;
  return !known.isOrdinary(folded) && !(Number(word) < LEAST_TELLING_ID);
}
