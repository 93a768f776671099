import { RoostError } from '../../../contract/errors.ts';
import { MatrixBuilder } from '../../features/matrix.ts';
import { choice, flag, inOut, type InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params extends InOut {
  dropLast: boolean;
  handleInvalid: 'error' | 'keep';
}

/** A larger value is a count or an id, and no index of a category. */
const MOST_CATEGORIES = 2 ** 20;

const isIndex = (value: number, size: number) =>
  Number.isInteger(value) && value >= 0 && value < size;

export const oneHotEncoder: Stage<Params, { labels: string[] }> = {
  spec: {
    name: 'OneHotEncoder',
    label: 'One feature for each category',
    family: 'Columns',
    summary: 'Turns numbered categories into a vector with a 1 in the place of each.',
    inSpark: true,
    parameters: {
      ...inOut('index', 'encoded'),
      dropLast: flag(
        'Drop the last (dropLast)',
        'Leaves the last category as all zeros, so that the features are not collinear.',
        true,
      ),
      handleInvalid: choice(
        'Unseen or missing values (handleInvalid)',
        'What to do with a value that is missing, or beyond those of the training rows.',
        { error: 'Stop', keep: 'Give them one more category' },
      ),
    },
    inputs: { inputCol: ['number'] },
    outputs: { outputCol: 'vector' },
  },
  fit(frame, { inputCol }) {
    const { values, labels } = columnOf(frame, inputCol, 'number');
    if (labels) return { labels };
    const stray = values.find((value) => !Number.isNaN(value) && !isIndex(value, MOST_CATEGORIES));
    const size = values.reduce((most, value) => (value >= most ? value + 1 : most), 0);
    if (stray !== undefined || size === 0) {
      throw new RoostError(
        'unsuitable',
        `"${inputCol}" has ${stray ?? 'no values'}, where categories numbered from 0 are needed.`,
        'Number its values with a StringIndexer first.',
      );
    }
    return { labels: Array.from({ length: size }, (_, index) => String(index)) };
  },
  transform(frame, { inputCol, outputCol, dropLast, handleInvalid }, { labels }, context) {
    const { values } = columnOf(frame, inputCol, 'number');
    const all = handleInvalid === 'keep' ? [...labels, 'other'] : labels;
    const names = (dropLast ? all.slice(0, -1) : all).map((label) => `${inputCol}=${label}`);
    if (names.length === 0) {
      const message = `"${inputCol}" has one category, so dropLast leaves no feature.`;
      context.warn({ code: 'constant-features', message });
    }
    const builder = new MatrixBuilder(names.length);
    eachRow(values.length, context.progress, (row) => {
      const index = isIndex(values[row], labels.length) ? values[row] : labels.length;
      if (index === all.length) {
        const value = Number.isNaN(values[row]) ? 'a missing value' : values[row];
        throw new RoostError(
          'unsuitable',
          `"${inputCol}" has ${value}, and its categories are 0 to ${labels.length - 1}.`,
          'Set handleInvalid to keep to give such rows a category of their own.',
        );
      }
      if (index < names.length) builder.add(index, 1);
      builder.endRow();
    });
    return withColumns(frame, [outputCol, { kind: 'vector', ...builder.finish(), names }]);
  },
};
