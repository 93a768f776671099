import { MatrixBuilder } from '../../features/matrix.ts';
import { inOut, type InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { lexiconScores as score } from '../../text/lexicon.ts';

const SCORES = ['compound', 'positive', 'negative', 'neutral', 'most positive', 'most negative'];
/** Of a word in the lexicon. Dividing by it brings valences to the scale of the other scores. */
const TOP_VALENCE = 4;

export const lexiconScores: Stage<InOut, null> = {
  spec: {
    name: 'LexiconScores',
    label: 'Score by lexicon',
    family: 'Text',
    summary:
      "Gives VADER's English scores: compound (−1 to 1), the positive, negative and " +
      'neutral shares, and the strongest word each way.',
    inSpark: false,
    parameters: inOut('text', 'lexicon'),
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'vector' },
  },
  transform(frame, { inputCol, outputCol }, _, context) {
    const texts = columnOf(frame, inputCol, 'text').values;
    const builder = new MatrixBuilder(SCORES.length);
    eachRow(texts.length, context.progress, (row) => {
      const { compound, pos, neg, neu, valences } = score(texts[row] ?? '');
      const strongest = (sign: number) =>
        valences.reduce((most, valence) => Math.max(most, sign * valence), 0) / TOP_VALENCE;
      builder.addRow([compound, pos, neg, neu, strongest(1), strongest(-1)]);
    });
    const names = SCORES.map((name) => `lexicon: ${name}`);
    return withColumns(frame, [outputCol, { kind: 'vector', ...builder.finish(), names }]);
  },
  cost: (_, { rows }) => ({
    bytes: 24 * SCORES.length * rows,
    output: { width: SCORES.length, entries: SCORES.length * rows },
  }),
};
