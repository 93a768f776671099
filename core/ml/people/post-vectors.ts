import { RoostError } from '../../contract/errors.ts';
import { rowCount } from '../features/matrix.ts';
import type { Tokens } from '../pipeline/frame.ts';
import { skipGram } from '../text/skip-gram.ts';
import type { SkipGramOptions } from '../text/skip-gram.ts';
import { commonestTerms, countTerms, placesIn } from '../text/vocabulary.ts';
import { diagonalise } from './als-system.ts';
import { normalise } from './dense.ts';
import { countsOf } from './similar.ts';
import type { Space } from './similar.ts';

/** Spark's default for the longest sentence. */
const LONGEST = 1000;
const WORDS_TO_READ = 1_000_000;

/** One pass leaves the vectors of a small collection almost where they started. */
export function passesFor(words: number): number {
  return Math.min(Math.max(Math.round(WORDS_TO_READ / words), 5), 50);
}

/** Each user's mean of skip-gram vectors, at length 1, and how many users have no trained post. */
export function word2vecSpace(
  documents: Tokens,
  options: Omit<SkipGramOptions, 'maxSentenceLength'> & { minCount: number },
  context: Parameters<typeof skipGram>[2],
): { space: Space; untrained: number } {
  const { terms, offsets, ids } = documents;
  const { occurrences } = countTerms(documents);
  const kept = commonestTerms(terms, occurrences, (id) => occurrences[id] >= options.minCount);
  if (kept.length === 0) {
    const message = `No post is retweeted or replied to ${options.minCount} times.`;
    throw new RoostError('unsuitable', message, 'Lower minCount, or use more posts.');
  }
  const vocabulary = kept.map((id) => terms[id]);
  const places = placesIn(vocabulary, terms);
  const words = Int32Array.from(ids, (id) => places[id]);
  const corpus = { offsets, words, counts: Uint32Array.from(kept, (id) => occurrences[id]) };
  const vectors = skipGram(corpus, { ...options, maxSentenceLength: LONGEST }, context);

  // Sums in doubles and in one order keep users with the same posts exactly tied.
  const counts = countsOf(documents, places, kept.length);
  const size = options.vectorSize;
  const values = new Float64Array(rowCount(counts) * size);
  const hasContext = new Uint8Array(kept.length);
  const lone: number[] = [];
  for (let user = 0; user < rowCount(counts); user++) {
    const [from, to] = [counts.offsets[user], counts.offsets[user + 1]];
    const isLone = to - from === 1 && counts.values[from] === 1;
    for (let at = from; at < to; at++) {
      const word = counts.indices[at];
      if (isLone) lone.push(word);
      else hasContext[word] = 1;
      for (let i = 0; i < size; i++) {
        values[user * size + i] += counts.values[at] * vectors[word * size + i];
      }
    }
  }
  const untrained = lone.filter((word) => !hasContext[word]).length;
  // Along the axes on which the vectors vary most, a search can rule out more of them.
  const units = diagonalise(normalise({ size, values }));
  return { space: { method: 'word2vec', units }, untrained };
}
