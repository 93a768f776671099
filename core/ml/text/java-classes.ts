/** The named character classes of java.util.regex, each as the inside of a JavaScript class. */

const raw = String.raw;
type Classes = Record<string, string | undefined>;

export const VERTICAL = raw`\n-\r\x85\u2028\u2029`;
const HORIZONTAL = raw` \t\xa0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000`;

const ASCII: Classes = {
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: raw`\x00-\x7f`,
  Alpha: 'A-Za-z',
  Digit: '0-9',
  Alnum: 'A-Za-z0-9',
  Punct: raw`!-\/:-@\[-\x60{-~`,
  Graph: '!-~',
  Print: ' -~',
  Blank: raw` \t`,
  Cntrl: raw`\x00-\x1f\x7f`,
  XDigit: '0-9A-Fa-f',
  Space: raw` \t-\r`,
  Word: raw`\w`,
};

const GRAPHIC = raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}`;

/** What the same names mean under (?U). */
const UNICODE: Classes = {
  Lower: raw`\p{Lowercase}`,
  Upper: raw`\p{Uppercase}`,
  Alpha: raw`\p{Alphabetic}`,
  Digit: raw`\p{Nd}`,
  Alnum: raw`\p{Alphabetic}\p{Nd}`,
  Punct: raw`\p{P}`,
  Graph: GRAPHIC,
  Print: raw`${GRAPHIC}\p{Zs}`,
  Blank: raw`\t\p{Zs}`,
  Cntrl: raw`\p{Cc}`,
  XDigit: raw`\p{Nd}\p{Hex_Digit}`,
  Space: raw`\p{White_Space}`,
  Word: raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`,
};

const ALIASES: Classes = {
  javaLowerCase: UNICODE.Lower,
  javaUpperCase: UNICODE.Upper,
  javaAlphabetic: UNICODE.Alpha,
  javaDigit: UNICODE.Digit,
  javaLetter: raw`\p{L}`,
  javaLetterOrDigit: raw`\p{L}\p{Nd}`,
  javaSpaceChar: raw`\p{Z}`,
  javaWhitespace: raw`\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`,
  IsWhiteSpace: UNICODE.Space,
};

const own = (classes: Classes, name: string) =>
  Object.hasOwn(classes, name) ? classes[name] : undefined;

/** The class of `\d`, `\s`, `\w`, `\h` or `\v`, by its small letter. */
export function shorthandClass(letter: string, unicode: boolean): string | undefined {
  const { Digit: d, Space: s, Word: w } = unicode ? UNICODE : ASCII;
  return own({ d, s, w, h: HORIZONTAL, v: VERTICAL }, letter);
}

/** The class of `\p{name}`. JavaScript has no Unicode blocks, such as InGreek. */
export function propertyClass(name: string, unicode: boolean): string | undefined {
  const known =
    (unicode ? own(UNICODE, name) : undefined) ?? own(ASCII, name) ?? own(ALIASES, name);
  if (known) return known;
  const bare = name.replace(/^(?:Is|(?:sc|script|gc|general_category)=)/, '');
  const titled = bare.toLowerCase().replace(/(?<![a-z])[a-z]/g, (first) => first.toUpperCase());
  const spellings = [bare, titled, `sc=${titled}`].map((spelling) => raw`\p{${spelling}}`);
  return own(UNICODE, bare) ?? spellings.find(compiles);
}

function compiles(source: string): boolean {
  try {
    return new RegExp(source, 'u').unicode;
  } catch {
    return false;
  }
}

export function literal(point: number): string {
  const character = String.fromCodePoint(point);
  return /[A-Za-z]/.test(character) ? character : `\\u{${point.toString(16)}}`;
}

/** The last code point that has another case. */
const LAST_CASED = 0x1e943;

/** The other cases of the letters from `first` to `last`. */
export function otherCases(first: number, last: number, unicode: boolean): string {
  let others = '';
  for (let point = first; point <= Math.min(last, unicode ? LAST_CASED : 127); point++) {
    const letter = String.fromCodePoint(point);
    for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
      if (other === letter || other.length !== letter.length) continue;
      others += literal(other.codePointAt(0) ?? point);
    }
  }
  return others;
}
