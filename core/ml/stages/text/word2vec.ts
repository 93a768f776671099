import { RoostError } from '../../../contract/errors.ts';
import { tableOf } from '../../../contract/table.ts';
import { inOut, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { skipGram, type SkipGramOptions } from '../../text/skip-gram.ts';
import { commonestTerms, countTerms, noTokens } from '../../text/vocabulary.ts';
import { meanVectors, synonymsOf, type WordVectors } from '../../text/word-vectors.ts';

const DESCRIBED_WORDS = 200;
const SYNONYMS = 5;

export const word2Vec: Stage<InOut & SkipGramOptions & { minCount: number }, WordVectors> = {
  spec: {
    name: 'Word2Vec',
    label: 'Word vectors',
    family: 'Text',
    summary: 'Learns a vector for each word from its neighbours, and gives each row their mean.',
    inSpark: true,
    parameters: {
      ...inOut('words', 'features'),
      vectorSize: whole('Dimensions (vectorSize)', 'How many numbers stand for a word.', {
        default: 100,
        min: 1,
        max: 1000,
      }),
      minCount: whole('Fewest occurrences (minCount)', 'A rarer word gets no vector.', {
        default: 5,
        min: 0,
        max: 1e9,
      }),
      windowSize: whole('Window (windowSize)', 'How many words on either side can be neighbours.', {
        default: 5,
        min: 1,
        max: 1000,
      }),
      maxIter: whole(
        'Passes (maxIter)',
        'How many times to read the text; a small one needs several.',
        { default: 1, min: 1, max: 1000 },
      ),
      stepSize: {
        type: 'number',
        label: 'Learning rate (stepSize)',
        help: 'The size of the first step, from which it falls steadily.',
        default: 0.025,
        min: 0,
        aboveMin: true,
        max: 1,
      },
      maxSentenceLength: whole(
        'Longest sentence (maxSentenceLength)',
        'A longer row is cut into pieces of this many words.',
        { default: 1000, min: 1, max: 1e6 },
      ),
    },
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, params, context) {
    const { inputCol, minCount } = params;
    const tokens = columnOf(frame, inputCol, 'tokens');
    if (tokens.ids.length === 0) throw noTokens(inputCol);
    const { occurrences } = countTerms(tokens);
    const ids = commonestTerms(tokens.terms, occurrences, (id) => occurrences[id] >= minCount);
    if (ids.length === 0) {
      const message = `The vocabulary is empty: no word of "${inputCol}" occurs ${minCount} times.`;
      throw new RoostError('unsuitable', message, 'Lower minCount, or use more rows.');
    }
    const places = new Int32Array(tokens.terms.length).fill(-1);
    ids.forEach((id, place) => (places[id] = place));
    const corpus = {
      offsets: tokens.offsets,
      words: new Int32Array(tokens.ids).map((id) => places[id]),
      counts: Uint32Array.from(ids, (id) => occurrences[id]),
    };
    const vectors = skipGram(corpus, params, context);
    return { vocabulary: ids.map((id) => tokens.terms[id]), vectors };
  },
  transform(frame, { inputCol, outputCol }, model, context) {
    const means = meanVectors(columnOf(frame, inputCol, 'tokens'), model, context.progress);
    return withColumns(frame, [outputCol, { kind: 'vector', ...means }]);
  },
  describe(model) {
    const rows = model.vocabulary
      .slice(0, DESCRIBED_WORDS)
      .flatMap((word, place) =>
        synonymsOf(model, place, SYNONYMS).map((near, at) => ({ word, rank: at + 1, near })),
      );
    return {
      synonyms: tableOf({
        word: rows.map(({ word }) => word),
        rank: rows.map(({ rank }) => rank),
        synonym: rows.map(({ near }) => near.word),
        similarity: rows.map(({ near }) => near.similarity),
      }),
    };
  },
  cost: ({ vectorSize, minCount }, { rows, width, entries }) => ({
    bytes: 8 * (entries + vectorSize * (rows + Math.min(width, entries / Math.max(minCount, 1)))),
    output: { width: vectorSize, entries: rows * vectorSize },
  }),
};
