import { vectorOfWidth } from '../../features/checks.ts';
import { inOut, whole, type InOut } from '../../features/parameters.ts';
import { rescale } from '../../features/rescale.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

export const idf: Stage<InOut & { minDocFreq: number }, { idf: Float64Array }> = {
  spec: {
    name: 'IDF',
    label: 'Weight by rarity',
    family: 'Text',
    summary: 'Multiplies each count by ln((rows + 1) / (rows with the term + 1)).',
    inSpark: true,
    parameters: {
      ...inOut('tf', 'features'),
      minDocFreq: whole('Fewest rows (minDocFreq)', 'A term in fewer rows gets a weight of 0.', {
        default: 0,
        min: 0,
        max: 1e9,
      }),
    },
    inputs: { inputCol: ['vector'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol, minDocFreq }, context) {
    const { width, indices, values } = columnOf(frame, inputCol, 'vector');
    const documents = new Float64Array(width);
    for (let at = 0; at < values.length; at++) if (values[at] > 0) documents[indices[at]]++;
    const rows = frame.rows.length;
    const weights = documents.map((df) => (df >= minDocFreq ? Math.log((rows + 1) / (df + 1)) : 0));
    if (!weights.some((weight, feature) => weight > 0 && documents[feature] > 0)) {
      context.warn({
        code: 'no-terms',
        message:
          `Every weight is 0: each term of "${inputCol}" is in all rows ` +
          `or in fewer than minDocFreq (${minDocFreq}).`,
      });
    }
    return { idf: weights };
  },
  transform(frame, { inputCol, outputCol }, model, context) {
    const input = vectorOfWidth(frame, inputCol, model.idf.length);
    return withColumns(frame, [outputCol, rescale(input, { factor: model.idf }, context.progress)]);
  },
  cost: (_, { entries, width }) => ({ bytes: 8 * entries + 16 * width }),
};
