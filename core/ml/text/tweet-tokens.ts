export type Treatment = 'placeholder' | 'keep' | 'drop';

export interface TweetOptions {
  toLowercase: boolean;
  links: Treatment;
  mentions: Treatment;
  numbers: Treatment;
  hashtags: 'keep' | 'word' | 'both' | 'drop';
  punctuation: boolean;
  squeeze: boolean;
  markNegation: boolean;
}

/** `text.slice(start, end)` is what the token was made from. */
export interface TokenSpan {
  term: string;
  start: number;
  end: number;
}

type Emit = (term: string, start: number, end: number) => void;

const raw = String.raw;
const SCRIPTS = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const UNSPACED = `[ー${SCRIPTS.map((script) => raw`\p{sc=${script}}`).join('')}]`;
const TAG = raw`[\p{L}\p{M}\p{N}_\u200c\u200d]+`;
const LETTER = raw`(?:(?!${UNSPACED})[\p{L}\p{N}])`;
const LETTERS = raw`${LETTER}(?:${LETTER}|\p{M}|[_\u00ad\u200c\u200d]+(?=${LETTER}))*`;
const PICTURE = raw`\p{Extended_Pictographic}[\p{Emoji_Modifier}\ufe0e\ufe0f\u{e0020}-\u{e007f}]*`;

/** The first that matches wins. */
const PATTERNS = {
  link: raw`(?:[Hh][Tt][Tt][Pp][Ss]?://|www\.|pic\.(?:twitter|x)\.com/)[!#-;=?-~]*[\w/=#…]`,
  emoji: raw`\p{RI}{2}|[\d#*]\ufe0f?\u20e3|${PICTURE}(?:\u200d${PICTURE})*`,
  mention: raw`(?<![\w@])[@＠]\w+`,
  hashtag: raw`(?=[#＃][\p{N}_]*\p{L})(?:(?<!${LETTER}|&)|(?<=[#＃]${TAG}))[#＃]${TAG}`,
  cashtag: raw`(?<!${LETTER})\$[A-Za-z]{1,6}(?:[._][A-Za-z]{1,2})?(?!${LETTER})`,
  emoticon: [
    raw`>?[:;=]['’]?[-^]?(?:\)+|(?:\(+|D+|[Pp]+|[\][/\\|*3OoSs])(?![\p{L}\p{N}/]))`,
    raw`(?<!\S)(?:[()]-?[:;=]|D:)(?!\S)`,
    raw`</?3+(?!\d)`,
    raw`(?:[-^>T;*oO]_+[-^<T;*oO]|\^[.-]?\^|>\.<|-\.-)(?!${LETTER})`,
  ].join('|'),
  number: raw`\d+(?:[.,:/]\d+)*(?!${LETTER})`,
  unspaced: raw`(?:(?=[\p{L}\p{N}])${UNSPACED}\p{M}*)+`,
  word: raw`(?:[A-Za-z]\.){2,9}(?!${LETTER})|${LETTERS}(?:['’&]${LETTERS})*`,
  punctuation: raw`[!?]+|\.+|[\p{P}\p{S}]`,
};
type Kind = keyof typeof PATTERNS;
const KINDS = Object.keys(PATTERNS) as Kind[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join('|'), 'uy');
/** Most tokens are this, and need none of the rest. */
const PLAIN_WORD = /[A-Za-z]+(?= |$)/y;

const PLACEHOLDERS = { link: '<link>', mention: '<user>', number: '<number>' };
const STRETCHED = /([^\d])\1{2,}/gu;
const DENIALS = 'no|not|never|none|nobody|nothing|nowhere|neither|nor|cannot|without|hardly';
const AUXILIARIES = 'ai|are|ca|could|did|do|does|had|has|have|is|should|was|were|wo|would';
const NEGATION = new RegExp(raw`^(?:${DENIALS}|\w+n't|(?:${AUXILIARIES})nt)$`, 'i');
const CLAUSE_END = /^(?:[.,:;!?。、！？]|but$|however$)/i;

const segmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** The tokens of TweetTokenizer, each with its place in the text. */
export function tweetSpans(text: string, options: TweetOptions): TokenSpan[] {
  const spans: TokenSpan[] = [];
  scanTweet(text, options, (term, start, end) => spans.push({ term, start, end }));
  return spans;
}

export function scanTweet(text: string, options: TweetOptions, emit: Emit): void {
  const cased = (term: string) => (options.toLowercase ? term.toLowerCase() : term);
  const squeezed = (term: string) => (options.squeeze ? term.replace(STRETCHED, '$1$1') : term);
  // Negation reaches to the end of its clause (Pang, Lee and Vaithyanathan, 2002).
  let negated = false;
  const emitWord = (written: string, start: number, end: number) => {
    const word = squeezed(cased(written));
    const negates = options.markNegation && NEGATION.test(word);
    negated &&= !CLAUSE_END.test(word);
    emit(negated && !negates ? `not_${word}` : word, start, end);
    negated ||= negates;
  };

  const emitToken = (kind: Kind, found: string, start: number, end: number) => {
    switch (kind) {
      case 'word':
        emitWord(plain(found), start, end);
        return;
      case 'unspaced':
        for (const { segment, index } of segmenter.segment(found)) {
          emitWord(plain(segment), start + index, start + index + segment.length);
        }
        return;
      case 'link':
      case 'mention':
      case 'number': {
        const treatment = options[`${kind}s`];
        if (treatment === 'placeholder') emit(PLACEHOLDERS[kind], start, end);
        if (treatment === 'keep') emit(kind === 'link' ? found : cased(plain(found)), start, end);
        return;
      }
      case 'hashtag': {
        const { hashtags } = options;
        if (hashtags === 'keep' || hashtags === 'both') emit(cased(plain(found)), start, end);
        if (hashtags === 'word' || hashtags === 'both') emitWord(plain(found.slice(1)), start, end);
        return;
      }
      case 'cashtag':
        emit(cased(found), start, end);
        return;
      case 'emoji':
        emit(found.replace(/\ufe0e|\ufe0f/g, ''), start, end);
        return;
      case 'emoticon':
        negated = false;
        emit(squeezed(found), start, end);
        return;
      case 'punctuation': {
        const mark = found.normalize('NFKC');
        if (CLAUSE_END.test(mark)) negated = false;
        if (options.punctuation) emit(squeezed(mark), start, end);
      }
    }
  };

  for (let at = 0; at < text.length;) {
    const start = at;
    PLAIN_WORD.lastIndex = TOKEN.lastIndex = start;
    if (text[at] === ' ') {
      at++;
    } else if (PLAIN_WORD.test(text)) {
      at = PLAIN_WORD.lastIndex;
      emitWord(text.slice(start, at), start, at);
    } else {
      const match = TOKEN.exec(text);
      if (text[at] === '\n') negated = false;
      at += match ? match[0].length : (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
      if (match) emitToken(KINDS[match.indexOf(match[0], 1) - 1], match[0], start, at);
    }
  }
}

/** One spelling for full-width, styled and decomposed letters, and for the apostrophe. */
function plain(word: string): string {
  if (!/[^ -~]/.test(word)) return word;
  return word.normalize('NFKC').replaceAll('’', "'").replaceAll('\u00ad', '');
}
