import { flag, inOut, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { plainWords, tidyText } from '../../sentiment/clean.ts';

export const cleanText: Stage<InOut & { wordsOnly: boolean }, null> = {
  spec: {
    name: 'CleanText',
    label: 'Clean text',
    family: 'Text',
    summary: 'Writes each link as http and each mention as @, and adds an emoticon to plain emoji.',
    inSpark: false,
    parameters: {
      ...inOut('text', 'clean'),
      wordsOnly: flag(
        'Words only (wordsOnly)',
        'Keeps only words of two letters or more, in lower case, with negations written out.',
        false,
      ),
    },
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'text' },
  },

  transform(frame, { inputCol, outputCol, wordsOnly }, _, context) {
    const clean = wordsOnly ? plainWords : tidyText;
    const values = columnOf(frame, inputCol, 'text').values.map((text, row, all) => {
      if (row % 16_384 === 0) context.progress(row / all.length);
      return text === null ? null : clean(text);
    });
    return withColumns(frame, [outputCol, { kind: 'text', values }]);
  },
};
