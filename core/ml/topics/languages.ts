import { eachRow } from '../features/rows.ts';
import type { OnProgress } from '../features/rows.ts';
import type { Tokens } from '../pipeline/frame.ts';
import { STOP_LANGUAGES, stopWordsOf } from '../text/stop-words.ts';

const NONE: number[] = [];
/**
 * A row shows its language with this many stop words, and a language counts with this many rows.
 */
const TELLING = 3;
const LEAST_SHARE = 0.001;

/**
 * Tells a row's language by whose stop words it has most, so that "war" and "die" go from a German
 * text and stay in an English one. Languages are places in `languages`, where English comes first.
 */
export function languageVote({ terms, offsets, ids }: Tokens, languages: string[]) {
  const listing = new Map<string, number[]>();
  languages.forEach((code, language) => {
    for (const word of new Set(stopWordsOf(code))) {
      if (/\p{L}/u.test(word)) listing.set(word, [...(listing.get(word) ?? []), language]);
    }
  });
  const stopIn = terms.map((term) => listing.get(term.toLowerCase()) ?? NONE);
  const votes = new Uint32Array(languages.length);
  const vote = (row: number) => {
    votes.fill(0);
    let most = 0;
    for (let at = offsets[row]; at < offsets[row + 1]; at++) {
      for (const language of stopIn[ids[at]]) most = Math.max(most, ++votes[language]);
    }
    const leaders =
      votes[0] === most ? [0] : [...votes.keys()].filter((one) => votes[one] === most);
    return { leaders, most };
  };
  return { vote, stopIn };
}

/** English, which turns up in posts of every language, and those that some rows are clearly in. */
export function languagesIn(tokens: Tokens, progress: OnProgress): string[] {
  const rows = tokens.offsets.length - 1;
  const { vote } = languageVote(tokens, STOP_LANGUAGES);
  const wins = new Uint32Array(STOP_LANGUAGES.length);
  eachRow(rows, progress, (row) => {
    const { leaders, most } = vote(row);
    if (leaders.length === 1 && most >= TELLING) wins[leaders[0]]++;
  });
  const enough = Math.max(TELLING, LEAST_SHARE * rows);
  return STOP_LANGUAGES.filter((_, language) => language === 0 || wins[language] >= enough);
}
