import { checkOrder } from '../../features/checks.ts';
import { inOut, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { wordGrams } from '../../text/ngrams.ts';

interface Params extends InOut {
  n: number;
  minN: number | null;
}

export const nGram: Stage<Params, null> = {
  spec: {
    name: 'NGram',
    label: 'Runs of words',
    family: 'Text',
    summary: 'Makes a token of each run of n tokens, joined by spaces.',
    inSpark: true,
    parameters: {
      ...inOut('words', 'ngrams'),
      n: whole('Words in a run (n)', 'Use 2 for pairs and 3 for triples.', {
        default: 2,
        min: 1,
        max: 20,
      }),
      minN: whole(
        'Shortest run (minN)',
        'Adds the shorter runs down to this length, which Spark does not offer.',
        { default: null, automatic: 'the same as n', min: 1, max: 20 },
      ),
    },
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, { inputCol, outputCol, n, minN }, _, context) {
    checkOrder(['minN', minN ?? n], ['n', n]);
    const grams = wordGrams(columnOf(frame, inputCol, 'tokens'), minN ?? n, n, context.progress);
    return withColumns(frame, [outputCol, grams]);
  },
  cost({ n, minN }, input) {
    const entries = input.entries * Math.max(n - (minN ?? n) + 1, 1);
    // At a guess, one run in three is new, and takes a string and a place in the trie.
    const width = n === 1 ? input.width : Math.ceil(entries / 3);
    return { bytes: 4 * entries + 70 * width, output: { entries, width } };
  },
};
