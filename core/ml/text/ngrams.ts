import { eachRow, offsetsOf, partOf, type OnProgress } from '../features/rows.ts';
import type { Tokens, TokensColumn } from '../pipeline/frame.ts';
import { GramTrie, ROOT } from './gram-trie.ts';
import { addTerm, interner } from './tokens.ts';

const SPACE = 32;
const BLANKS = /\s+/g;

/** Longer words seldom come again, and the commonest come early. */
const [LONGEST_REMEMBERED, MOST_REMEMBERED] = [12, 2 ** 17];

/** A stretch of symbols that no n-gram reaches beyond. Those with the same `key` are equal. */
type Visit = (symbols: Uint32Array, start: number, end: number, key?: string) => void;

interface Source {
  rows: number;
  stretches: (row: number, visit: Visit) => void;
  spell: (symbols: Uint32Array) => string;
}

/** Runs of `minN … maxN` tokens joined by spaces, in order of where they start. */
export function wordGrams(
  { terms, offsets, ids }: Tokens,
  minN: number,
  maxN: number,
  progress: OnProgress,
): TokensColumn {
  const source: Source = {
    rows: offsets.length - 1,
    stretches: (row, visit) => visit(ids, offsets[row], offsets[row + 1]),
    spell(symbols) {
      const words: string[] = [];
      for (const id of symbols) words.push(terms[id]);
      return words.join(' ');
    },
  };
  const grams = gramsOf(source, minN, maxN, progress);
  // Only tokens that hold spaces can spell one n-gram in two ways.
  if (!terms.some((term) => term.includes(' '))) return grams;
  const merged: string[] = [];
  const places = grams.terms.map(interner(merged));
  return { ...grams, terms: merged, ids: grams.ids.map((id) => places[id]) };
}

export interface CharGramOptions {
  minN: number;
  maxN: number;
  /** Whether each word is taken apart, with a space at either end. */
  withinWords: boolean;
}

/** Runs of code points, where any white space counts as one space. */
export function charGrams(
  rows: number,
  textOf: (row: number) => string,
  { minN, maxN, withinWords }: CharGramOptions,
  progress: OnProgress,
): TokensColumn {
  let points = new Uint32Array(0);
  const stretches = (row: number, visit: Visit) => {
    const text = ` ${textOf(row)} `.replace(BLANKS, ' ');
    if (points.length < text.length) points = new Uint32Array(2 * text.length);
    let [start, end, letter] = [0, 0, 1];
    for (let at = 0; at < text.length; at++) {
      const point = text.codePointAt(at) ?? 0;
      if (point > 0xffff) at++;
      points[end++] = point;
      if (withinWords && point === SPACE && end > 1) {
        const key = at - letter <= LONGEST_REMEMBERED ? text.slice(letter, at) : undefined;
        visit(points, start, end, key);
        start = end - 1;
        letter = at + 1;
      }
    }
    if (!withinWords) visit(points, 1, end - 1);
  };
  const spell = (symbols: Uint32Array) => String.fromCodePoint(...symbols);
  return gramsOf({ rows, stretches, spell }, minN, maxN, progress);
}

function gramsOf(source: Source, minN: number, maxN: number, progress: OnProgress): TokensColumn {
  const { rows, stretches, spell } = source;
  const gramsIn = (length: number) => {
    let grams = 0;
    for (let n = minN; n <= maxN; n++) grams += Math.max(length - n + 1, 0);
    return grams;
  };
  const offsets = offsetsOf(rows, partOf(progress, 0, 0.2), (row) => {
    let size = 0;
    stretches(row, (_, start, end) => (size += gramsIn(end - start)));
    return size;
  });

  // A node is its place in `terms`, or below the root if it is too short to be a term.
  const trie = new GramTrie();
  const terms: string[] = [];
  const ids = new Uint32Array(offsets[rows]);
  let [filled, lastPrefix] = [0, ROOT];
  const firstFilled = new Map<string | undefined, number>();
  const visit: Visit = (symbols, start, end, key) => {
    const earlier = firstFilled.get(key);
    if (earlier !== undefined) {
      const last = earlier + gramsIn(end - start);
      for (let at = earlier; at < last; at++) ids[filled++] = ids[at];
      return;
    }
    if (key && firstFilled.size < MOST_REMEMBERED) firstFilled.set(key, filled);
    for (let from = start; from + minN <= end; from++) {
      const last = Math.min(from + maxN, end);
      for (let at = from, node = ROOT; at < last; at++) {
        let child = trie.child(node, symbols[at]);
        if (child === undefined) {
          const short = at + 1 - from < minN;
          child = short ? --lastPrefix : addTerm(terms, spell(symbols.subarray(from, at + 1)));
          trie.add(node, symbols[at], child);
        }
        if (child >= 0) ids[filled++] = child;
        node = child;
      }
    }
  };
  eachRow(rows, partOf(progress, 0.2, 1), (row) => stretches(row, visit));
  return { kind: 'tokens', terms, offsets, ids };
}
