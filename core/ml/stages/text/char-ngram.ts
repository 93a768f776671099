import { checkOrder } from '../../features/checks.ts';
import { flag, inOut, toLowercase, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { charGrams, type CharGramOptions } from '../../text/ngrams.ts';

export const charNGram: Stage<InOut & CharGramOptions & { toLowercase: boolean }, null> = {
  spec: {
    name: 'CharNGram',
    label: 'Runs of characters',
    family: 'Text',
    summary: 'Makes a token of each short run of characters, which catches stems and misspellings.',
    inSpark: false,
    parameters: {
      ...inOut('text', 'chars'),
      minN: whole('Shortest run (minN)', 'The fewest characters in a token.', {
        default: 2,
        min: 1,
        max: 20,
      }),
      maxN: whole('Longest run (maxN)', 'The most characters in a token.', {
        default: 5,
        min: 1,
        max: 20,
      }),
      withinWords: flag(
        'Within words (withinWords)',
        'Takes each word apart, with a space at either end, so that no run spans two.',
        true,
      ),
      toLowercase,
    },
    inputs: { inputCol: ['text', 'tokens'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, params, _, context) {
    checkOrder(['minN', params.minN], ['maxN', params.maxN]);
    const input = columnOf(frame, params.inputCol, 'text', 'tokens');
    const written = (row: number) => {
      if (input.kind === 'text') return input.values[row] ?? '';
      let text = '';
      for (let at = input.offsets[row]; at < input.offsets[row + 1]; at++) {
        text += ` ${input.terms[input.ids[at]]}`;
      }
      return text;
    };
    const textOf = (row: number) =>
      params.toLowercase ? written(row).toLowerCase() : written(row);
    const grams = charGrams(frame.rows.length, textOf, params, context.progress);
    return withColumns(frame, [params.outputCol, grams]);
  },
  cost({ minN, maxN, withinWords }, input) {
    // The input's entries are words, of about five characters and a space.
    const perLength = withinWords ? Math.max(8 - (minN + maxN) / 2, 1) : 6;
    const entries = Math.ceil(perLength * input.entries * Math.max(maxN - minN + 1, 1));
    const width = Math.min(entries, input.width * maxN);
    return { bytes: 4 * entries + 70 * width, output: { entries, width } };
  },
};
