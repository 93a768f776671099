import { RoostError } from '../../contract/errors.ts';
import { formatCount } from '../../contract/words.ts';
import { Growing } from '../features/growing.ts';
import { eachRow, type OnProgress } from '../features/rows.ts';
import type { TokensColumn } from '../pipeline/frame.ts';

/** A Map holds at most 2²⁴ keys. */
const MOST_TERMS = 16_000_000;
/** From this length V8 makes a substring a view, which keeps the whole text alive. */
const SHORTEST_VIEW = 13;

export function addTerm(terms: string[], term: string): number {
  if (terms.length < MOST_TERMS) return terms.push(term) - 1;
  throw new RoostError(
    'unsuitable',
    `The text has more than ${formatCount(MOST_TERMS)} different terms.`,
    'Use fewer rows or shorter n-grams.',
  );
}

/** Gives each different term the next place in `terms`. */
export function interner(terms: string[]): (term: string) => number {
  const places = new Map<string, number>();
  return (term) => {
    let place = places.get(term);
    if (place === undefined) {
      const own = term.length < SHORTEST_VIEW ? term : [term[0], term.slice(1)].join('');
      place = addTerm(terms, own);
      places.set(own, place);
    }
    return place;
  };
}

/** A missing text has no tokens. */
export function tokenize(
  texts: (string | null)[],
  progress: OnProgress,
  split: (text: string, add: (term: string) => void) => void,
): TokensColumn {
  const terms: string[] = [];
  const placeOf = interner(terms);
  const ids = new Growing(Uint32Array);
  const offsets = new Uint32Array(texts.length + 1);
  const add = (term: string) => ids.push(placeOf(term));
  eachRow(texts.length, progress, (row) => {
    const text = texts[row];
    if (text !== null) split(text, add);
    offsets[row + 1] = ids.length;
  });
  return { kind: 'tokens', terms, offsets, ids: ids.finish() };
}
