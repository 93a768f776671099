import { RoostError } from '../../contract/errors.ts';
import type { Tokens } from '../pipeline/frame.ts';

export interface TermCounts {
  /** By place in `terms`. */
  occurrences: Uint32Array;
  documents: Uint32Array;
}

export function countTerms({ terms, offsets, ids }: Tokens): TermCounts {
  const [occurrences, documents] = [new Uint32Array(terms.length), new Uint32Array(terms.length)];
  const lastRow = new Uint32Array(terms.length);
  for (let row = 1; row < offsets.length; row++) {
    for (let at = offsets[row - 1]; at < offsets[row]; at++) {
      const id = ids[at];
      occurrences[id]++;
      if (lastRow[id] !== row) documents[id]++;
      lastRow[id] = row;
    }
  }
  return { occurrences, documents };
}

/** By UTF-16 unit, as Java orders strings. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The places of the commonest terms that are `allowed`, commonest first and ties by their text. */
export function commonestTerms(
  terms: string[],
  occurrences: Uint32Array,
  allowed: (id: number) => boolean,
  limit = Infinity,
): number[] {
  let ids: number[] = [];
  for (let id = 0; id < terms.length; id++) if (occurrences[id] > 0 && allowed(id)) ids.push(id);
  if (ids.length > limit) {
    const fewest = Uint32Array.from(ids, (id) => occurrences[id]).sort()[ids.length - limit];
    ids = ids.filter((id) => occurrences[id] >= fewest);
  }
  ids.sort((a, b) => occurrences[b] - occurrences[a] || compareText(terms[a], terms[b]));
  return ids.slice(0, limit);
}

/** Kept, so that scoring one short text does not index a whole vocabulary each time. */
const indexes = new WeakMap<string[], Map<string, number>>();

/** The place of each term in the vocabulary, or −1. */
export function placesIn(vocabulary: string[], terms: string[]): Int32Array {
  const index = indexes.get(vocabulary) ?? new Map(vocabulary.map((term, place) => [term, place]));
  indexes.set(vocabulary, index);
  return new Int32Array(terms.length).map((_, id) => index.get(terms[id]) ?? -1);
}

export function noTokens(column: string): RoostError {
  return new RoostError(
    'unsuitable',
    `The vocabulary is empty: "${column}" has no tokens.`,
    'Check that the rows have text, and that the stages before leave some of it.',
  );
}
