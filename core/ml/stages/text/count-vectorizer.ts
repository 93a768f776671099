import { RoostError } from '../../../contract/errors.ts';
import { tableOf } from '../../../contract/table.ts';
import { countOf } from '../../../contract/words.ts';
import { inOut, weighting, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { termFrequencies, type Weighting } from '../../text/term-frequencies.ts';
import {
  commonestTerms,
  countTerms,
  noTokens,
  placesIn,
  type TermCounts,
} from '../../text/vocabulary.ts';

interface Params extends InOut, Weighting {
  vocabSize: number;
  minDF: number;
  maxDF: number | null;
}

export interface CountVectorizerModel extends TermCounts {
  vocabulary: string[];
}

const COUNT_OR_SHARE = { type: 'number', default: 1, min: 0, max: 1e9 } as const;

export const countVectorizer: Stage<Params, CountVectorizerModel> = {
  spec: {
    name: 'CountVectorizer',
    label: 'Count terms',
    family: 'Text',
    summary: 'Learns the commonest terms, and counts each of them in every row.',
    inSpark: true,
    parameters: {
      ...inOut('words', 'tf'),
      vocabSize: whole('Vocabulary size (vocabSize)', 'How many of the commonest terms to keep.', {
        default: 2 ** 18,
        min: 1,
        max: 2 ** 24,
      }),
      minDF: {
        ...COUNT_OR_SHARE,
        label: 'Fewest rows (minDF)',
        help: 'A term must be in this many rows, or, below 1, in this share of them.',
      },
      maxDF: {
        ...COUNT_OR_SHARE,
        label: 'Most rows (maxDF)',
        help: 'A term may be in at most this many rows, or, below 1, this share of them.',
        default: null,
        automatic: 'no limit',
      },
      minTF: {
        ...COUNT_OR_SHARE,
        label: 'Fewest times in a row (minTF)',
        help: 'A row must have a term this often, or, below 1, as this share of its tokens.',
      },
      ...weighting,
    },
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol, vocabSize, minDF, maxDF }, context) {
    const tokens = columnOf(frame, inputCol, 'tokens');
    if (tokens.ids.length === 0) throw noTokens(inputCol);
    context.progress(0);
    const rows = frame.rows.length;
    const [fewest, most] = [minDF, maxDF ?? Infinity].map((df) => (df >= 1 ? df : df * rows));
    const { occurrences, documents } = countTerms(tokens);
    const allowed = (id: number) => documents[id] >= fewest && documents[id] <= most;
    const ids = commonestTerms(tokens.terms, occurrences, allowed, vocabSize);
    if (ids.length === 0) {
      const limit = maxDF === null ? '' : ` and at most ${Math.floor(most)}`;
      throw new RoostError(
        'unsuitable',
        `The vocabulary is empty: no term of "${inputCol}" is in ` +
          `at least ${Math.ceil(fewest)}${limit} of the ${countOf(rows, 'row')}.`,
        maxDF === null ? 'Lower minDF, or use more rows.' : 'Lower minDF or raise maxDF.',
      );
    }
    return {
      vocabulary: ids.map((id) => tokens.terms[id]),
      occurrences: Uint32Array.from(ids, (id) => occurrences[id]),
      documents: Uint32Array.from(ids, (id) => documents[id]),
    };
  },
  transform(frame, params, { vocabulary }, context) {
    const tokens = columnOf(frame, params.inputCol, 'tokens');
    const features = placesIn(vocabulary, tokens.terms);
    const counts = termFrequencies(tokens, features, vocabulary.length, params, context.progress);
    return withColumns(frame, [params.outputCol, { kind: 'vector', ...counts, names: vocabulary }]);
  },
  describe: ({ vocabulary, occurrences, documents }) => ({
    vocabulary: tableOf({
      index: occurrences.map((_, index) => index),
      term: vocabulary,
      count: occurrences,
      rows: documents,
    }),
  }),
  cost: ({ vocabSize }, { entries, width }) => ({
    bytes: 8 * entries + 24 * width,
    output: { width: Math.min(width, vocabSize) },
  }),
};
