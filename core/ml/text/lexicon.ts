import vader, { type Polarity } from 'vader-sentiment';

const analyzer = vader.SentimentIntensityAnalyzer;

const MARKS = String.raw`(?:[.,;:'"-]|!{1,3}|\?{1,3}|\?!\?!?|!\?!\??)`;
const BARE = String.raw`([^!-/:-@[-\x60{-~]{2,})`;
/** VADER takes punctuation off one end of a word, and so leaves emoticons whole. */
const PUNCTUATED = new RegExp(`^(?:${MARKS}${BARE}|${BARE}${MARKS})$`);

/** By lower-case word of the lexicon. Those that only strengthen another count for nothing. */
const countsAlone = new Map<string, boolean>();

/** VADER's compound score, from −1 to 1 (Hutto and Gilbert, 2014). */
export function lexiconScore(text: string): number {
  return lexiconScores(text).compound;
}

/**
 * What the library's `polarity_scores` gives, and each word's valence in its context.
 * The words are found here, since the library spends most of its time on that.
 */
export function lexiconScores(text: string): Polarity & { valences: number[] } {
  const words = text
    .split(/\s/)
    .filter((word) => word.length > 1)
    .map((word) => word.replace(PUNCTUATED, '$1$2'));
  const shouted = words.filter((word) => !/[a-z]/.test(word) && /[A-Z]/.test(word)).length;
  const parsed = { words_and_emoticons: words, is_cap_diff: shouted > 0 && shouted < words.length };
  const valences: number[] = [];
  words.forEach((word, index) => {
    analyzer.sentiment_valence(0, parsed, word, index, valences);
    if (valences[index] !== 0 && onlyModifies(word, words.at(index + 1))) valences[index] = 0;
  });
  const weighted = analyzer.but_check(words, valences);
  return { ...analyzer.score_valence(weighted, text), valences: weighted };
}

function onlyModifies(written: string, next: string | undefined): boolean {
  const word = written.toLowerCase();
  if (word === 'kind' && next?.toLowerCase() === 'of') return true;
  if (!countsAlone.has(word)) countsAlone.set(word, analyzer.polarity_scores(word).compound !== 0);
  return !countsAlone.get(word);
}
