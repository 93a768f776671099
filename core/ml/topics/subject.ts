import stopWords from 'stopwords-iso' with { type: 'json' };

const words = (text: string) => text.split(/\s+/);

/** The long English list was made for web pages, and takes these, which can well be a subject. */
const SUBJECTS = new Set(
  words(`ai ar vr ml uk tv pr bill buy sell fire computer research information web website world
    home system test text state states interest problem problems results room rooms area areas side
    million billion microsoft men group groups member members order orders parts work viz
    index novel invention`),
);
const CHATTER = words(`rt mt via amp lol lmao omg wtf btw gonna wanna gotta yeah yep hey guys folks
  xd pls plz dont im ur wow yesterday tomorrow tonight day days week time lot lots people
  check read happy glad excited awesome amazing cool nice love http https`);
const EMPTY = new Set([...stopWords.en.filter((word) => !SUBJECTS.has(word)), ...CHATTER]);

/** A French or Italian article joined to its noun, or an English possessive. */
const JOINED = /^(?:[cdjlmnst]|qu)'|'s$/g;
/** Two characters or more with a letter among them; hiragana alone is mostly grammar. */
const WORDLIKE =
  /^(?![\p{sc=Hira}ー]+$)(?=.*\p{L})[#$]?[\p{L}\p{N}][\p{L}\p{M}\p{N}_'&.\u200c\u200d]+$/u;
/** Such as 3rd, 10am, 5k and 2x. */
const MEASURE = /^\d+[a-z]{1,3}$/;
/** Laughter, such as hahaha, jajaja and www, and a word drawn out. */
const NOISE = /^(?:a?(?:[hj][aei]){2,}h?|w+|x+)$|^[^#].*(\p{Ll})\1\1/u;

/** The form in which a token is counted, or null if it could name no subject. */
export function subjectOf(token: string): string | null {
  const lower = token.toLowerCase();
  if (/^\$[a-z]/.test(lower)) return token.toUpperCase();
  const word = lower.replace(JOINED, '');
  const isEmpty = EMPTY.has(lower) || EMPTY.has(word) || MEASURE.test(word) || NOISE.test(word);
  return !isEmpty && WORDLIKE.test(word) ? word : null;
}
