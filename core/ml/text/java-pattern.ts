import { messageOf, RoostError } from '../../contract/errors.ts';
import { JavaTranslator } from './java-translator.ts';

/** A global RegExp that matches what the pattern does in Java, and so in Spark. */
export function javaPattern(pattern: string): RegExp {
  try {
    const translator = new JavaTranslator(pattern);
    const source = translator.translate();
    return new RegExp(source, translator.foldsReferences ? 'giu' : 'gu');
  } catch (error) {
    const cause = messageOf(error).replace(/^Invalid regular expression: [^]*: /, '');
    throw new RoostError(
      'usage',
      `The pattern ${pattern} is not a valid regular expression: ${cause}.`,
      'Correct it. To match one of ( ) [ { * + ? . \\ itself, put a backslash before it.',
    );
  }
}

export function eachMatch(
  text: string,
  pattern: RegExp,
  visit: (found: string, start: number) => void,
): void {
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    visit(match[0], match.index);
    if (match[0] === '') pattern.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
}

/** As Java splits: groups add nothing, and empty pieces at the end are dropped. */
export function javaSplit(text: string, pattern: RegExp): string[] {
  const pieces: string[] = [];
  let from = 0;
  eachMatch(text, pattern, (found, start) => {
    if (start + found.length === 0) return;
    pieces.push(text.slice(from, start));
    from = start + found.length;
  });
  if (pieces.length === 0) return [text];
  pieces.push(text.slice(from));
  while (pieces.at(-1) === '') pieces.pop();
  return pieces;
}
