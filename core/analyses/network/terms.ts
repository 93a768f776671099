import stopWords from 'stopwords-iso' with { type: 'json' };

/** Links, mentions, hashtags, and a last word that was cut short. */
const NOT_PROSE =
  /(?:https?:|www\.|pic\.twitter\.com)\S*|[@＠#＃][\p{L}\p{M}\p{N}_.@]*|(?<!\S)\S+…$/giu;
const WORD = /\$?[\p{L}\p{M}\p{N}\u200c]+(?:['&][\p{L}\p{M}]+)*/gu;
const CASHTAG = /^\$[a-z]{1,6}$/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}]/u;
/** Two letters make a word in Chinese, Japanese or Korean, but hiragana alone is mostly grammar. */
const WORTH_NAMING = /^(?!\p{sc=Hira}+$)(?:\p{L}.{2,24}|[\p{sc=Han}\p{sc=Hang}].)$/u;
const STRETCHED = /(.)\1\1/u;
/** Common in posts on any subject, and missing from the English list. */
const CHATTER = `amp via lol lmao omg gonna wanna gotta yeah hey haha hahaha jaja jajaja check read
  happy glad excited exciting awesome amazing cool nice love congrats congratulations day days week
  time tomorrow tonight yesterday people folks lot lots coming start starting`.split(/\s+/);
/** Twitter's codes for languages that ISO 639 has since renamed. */
const RENAMED: Record<string, string | undefined> = { in: 'id', iw: 'he' };
/** For a post of unknown language, beside every language that is not written in Latin letters. */
const LIKELIEST = ['es', 'pt', 'fr', 'de', 'it', 'nl', 'id', 'tr'];

const lists: Record<string, string[] | undefined> = stopWords;
const stopSets = new Map<string, Set<string>>();
const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/**
 * The words, cashtags and pairs of adjacent words of a text that might name its subject, each once,
 * in lower case.
 */
export function wordsIn(text: string, lang: string | null): string[] {
  const stops = stopsFor(lang);
  const prose = text.replace(NOT_PROSE, '.').normalize('NFKC').replaceAll('İ', 'i').toLowerCase();
  const words = new Set<string>();
  let previous = { word: '', end: NaN };
  for (const { 0: run, index } of prose.replaceAll('’', "'").matchAll(WORD)) {
    const parts = UNSPACED.test(run) ? splitUnspaced(run) : [run];
    for (const part of parts) {
      const word = part.replace(/^(?:[cdjlmnst]|qu)'|'s$/g, '');
      if (CASHTAG.test(word)) words.add(word.toUpperCase());
      if (stops.has(word) || !WORTH_NAMING.test(word) || STRETCHED.test(word)) continue;
      words.add(word);
      if (word !== run) continue;
      if (index === previous.end + 1 && prose[previous.end] === ' ') {
        words.add(`${previous.word} ${word}`);
      }
      previous = { word, end: index + run.length };
    }
  }
  return [...words];
}

function splitUnspaced(run: string): string[] {
  return Array.from(segmenter.segment(run), ({ segment }) => segment);
}

/** English turns up in posts of every language. */
function stopsFor(lang: string | null): Set<string> {
  const given = (lang ?? '').toLowerCase().split(/[-_]/)[0];
  const code = Object.hasOwn(RENAMED, given) ? String(RENAMED[given]) : given;
  const key = Object.hasOwn(lists, code) ? code : '';
  let stops = stopSets.get(key);
  if (!stops) {
    const words = lists[key] ?? stopsOfAnyLanguage();
    stops = new Set([...words, ...stopWords.en, ...CHATTER]);
    stopSets.set(key, stops);
  }
  return stops;
}

function stopsOfAnyLanguage(): string[] {
  return Object.entries(stopWords).flatMap(([code, words]) =>
    LIKELIEST.includes(code) ? words : words.filter((word) => !/\p{sc=Latin}/u.test(word)),
  );
}
