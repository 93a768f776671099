import { choice, flag, inOut, type InOut } from '../../features/parameters.ts';
import { offsetsOf } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { STOP_LANGUAGES, stopWordsOf } from '../../text/stop-words.ts';

interface Params extends InOut {
  language: string;
  stopWords: string[] | null;
  extraStopWords: string[];
  caseSensitive: boolean;
}

const languageNames = new Intl.DisplayNames('en', { type: 'language' });

export const stopWordsRemover: Stage<Params, null> = {
  spec: {
    name: 'StopWordsRemover',
    label: 'Remove stop words',
    family: 'Text',
    summary: 'Drops words that say little, such as "the" and "of".',
    inSpark: true,
    parameters: {
      ...inOut('words', 'filtered'),
      language: choice(
        'Language',
        "Whose stop words to drop: English has Spark's, and the others those of stopwords-iso.",
        Object.fromEntries(STOP_LANGUAGES.map((code) => [code, languageNames.of(code) ?? code])),
      ),
      extraStopWords: {
        type: 'list',
        label: 'Also drop (extraStopWords)',
        help: 'Words to drop as well, such as rt or the term that you searched for.',
        default: [],
      },
      stopWords: {
        type: 'list',
        label: 'Own list (stopWords)',
        help: "Takes the place of the language's list.",
        default: null,
        automatic: "the language's list",
      },
      caseSensitive: flag(
        'Match case (caseSensitive)',
        'Drops a word only if its capitals match too.',
        false,
      ),
    },
    inputs: { inputCol: ['tokens'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, params, _, context) {
    const input = columnOf(frame, params.inputCol, 'tokens');
    const fold = (word: string) => (params.caseSensitive ? word : word.toLowerCase());
    const listed = params.stopWords ?? stopWordsOf(params.language);
    const stops = new Set([...listed, ...params.extraStopWords].map(fold));
    const kept = Uint8Array.from(input.terms, (term) => (stops.has(fold(term)) ? 0 : 1));
    const offsets = offsetsOf(frame.rows.length, context.progress, (row) => {
      let size = 0;
      for (let at = input.offsets[row]; at < input.offsets[row + 1]; at++)
        size += kept[input.ids[at]];
      return size;
    });
    const ids = new Uint32Array(offsets[frame.rows.length]);
    let filled = 0;
    for (const id of input.ids) if (kept[id]) ids[filled++] = id;
    return withColumns(frame, [params.outputCol, { ...input, offsets, ids }]);
  },
};
