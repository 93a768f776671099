import { stopWordsOf } from '../text/stop-words.ts';
import { plainWords } from './clean.ts';

/** Twitter's codes for a post with no language, such as one of only links or hashtags. */
const NO_LANGUAGE = /^(?:und|zxx|art|q[a-t][a-z])?$/;
const OTHERS = ['es', 'pt', 'fr', 'de', 'it', 'nl', 'id', 'tr', 'pl', 'sv', 'tl'];

let lists: Set<string>[] | undefined;

/** By its stated language, or else by its script and by whose function words it has most of. */
export function seemsForeign(text: string, lang: string | null): boolean {
  const code = (lang ?? '').toLowerCase().split(/[-_]/)[0];
  if (!NO_LANGUAGE.test(code)) return !['en', 'eng', 'english'].includes(code);
  const letters = plainWords(text);
  if (letters.replace(/[\p{sc=Latin} ]/gu, '').length > letters.length / 2) return true;
  lists ??= ['en', ...OTHERS].map((language) => new Set(stopWordsOf(language)));
  const words = letters.split(' ');
  const [english, ...others] = lists.map((list) => words.filter((word) => list.has(word)).length);
  return Math.max(...others) > english + 1;
}
