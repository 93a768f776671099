import { inOut, type InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { countWords } from '../../text/counts.ts';

export const countTokens: Stage<InOut, null> = {
  spec: {
    name: 'CountTokens',
    label: 'Count tokens',
    family: 'Columns',
    summary: 'Counts the tokens of each row, or the words between the spaces of a text.',
    inSpark: false,
    parameters: inOut('words', 'count'),
    inputs: { inputCol: ['tokens', 'text'] },
    outputs: { outputCol: 'number' },
  },
  transform(frame, { inputCol, outputCol }, _, context) {
    const input = columnOf(frame, inputCol, 'tokens', 'text');
    const values = new Float64Array(frame.rows.length);
    eachRow(values.length, context.progress, (row) => {
      values[row] =
        input.kind === 'text'
          ? countWords(input.values[row] ?? '')
          : input.offsets[row + 1] - input.offsets[row];
    });
    return withColumns(frame, [outputCol, { kind: 'number', values }]);
  },
};
