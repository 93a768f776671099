import { isolated } from '../../contract/words.ts';
import { xmlText } from '../xml.ts';

/** HTML that is safe to write out. Only `markup` and `verbatim` make it from users' text. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

type Part = Markup | string | number | false | null | undefined | Part[];

/** Left open, these would turn round the rest of a sentence. */
const OVERRIDES = /[\u202a-\u202e]/g;
const ISOLATES = /[\u2066-\u2069]/g;

/** A template whose values are escaped, unless they are markup already. */
export function markup(frame: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(frame.reduce((source, text, at) => source + written(parts[at - 1]) + text));
}

/** For a cell, which keeps its marks of direction to itself. */
export function verbatim(text: string): Markup {
  return new Markup(`<bdi>${xmlText(text)}</bdi>`);
}

/** A user's text, fit to stand among other words. */
export function inline(text: string, longest = Infinity): string {
  const plain = text.replace(OVERRIDES, '').replace(ISOLATES, '');
  return isolated(shortened(plain, longest));
}

export function shortened(text: string, longest: number): string {
  const characters = Array.from(text);
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : text;
}

function written(part: Part): string {
  if (part instanceof Markup) return part.source;
  if (Array.isArray(part)) return part.map(written).join('');
  if (typeof part === 'number') return String(Number(part.toFixed(2)));
  return part ? xmlText(part.replace(OVERRIDES, '')) : '';
}
