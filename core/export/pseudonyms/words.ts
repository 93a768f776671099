const SPACELESS = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
const OTHER_SCRIPT = String.raw`(?![${SPACELESS}\p{sc=Latin}])\p{L}`;

/**
 * A word ends where its script does, since a handle may touch text in another one. In Chinese and
 * Japanese, which have no spaces, each character counts as a word.
 */
const WORD = new RegExp(
  String.raw`[\p{sc=Latin}\d_][\p{sc=Latin}\p{M}\d_]*|[${SPACELESS}]|${OTHER_SCRIPT}(?:${OTHER_SCRIPT}|\p{M})*`,
  'gu',
);

const ASCII_WORD = /\w+/g;

/** Finds each word of this text. The pattern for plain ASCII is several times quicker. */
export function wordPattern(text: string): RegExp {
  return /[^\0-\x7f]/.test(text) ? WORD : ASCII_WORD;
}

/** The same for every way to write a handle. */
export function foldHandle(handle: string): string {
  return handle
    .trim()
    .replace(/^[@＠]/, '')
    .toLowerCase();
}

/** The same for names that differ only in case, punctuation or emoji. */
export function foldName(name: string): string {
  return name.toLowerCase().match(wordPattern(name))?.join(' ') ?? name.trim();
}

/**
 * Roost's own column names and values, and the names of the platforms. Some account has nearly
 * each of them for a handle, and hiding them would spoil every row and hide nobody.
 */
export const OWN_WORDS = `
  account accuracy actual age all android app author background because cluster collected com
  community component confidence core count created day default degree domain embedded enabled
  favourites feature field followers friends geo group handle hashtag hashtags hour http https id
  image index intercept ipad iphone items iteration key kind label lang length likes link links
  listed loss maximum mean media median mention mentions minimum missing month name negative net
  neutral org other pagerank path period positive post posts precision predicted prediction profile
  quote quotes rank recall replies reply residual retweet retweets row rows score sentiment series
  share shared similarity size source split statuses step support tag target term test text thing
  tile topic train truncated unknown url user users validation value verified web week weekday
  weight word words www year client bluesky facebook instagram mastodon tweetdeck twitter youtube`
  .trim()
  .split(/\s+/);
