import { RoostError } from '../../../contract/errors.ts';
import { countOf } from '../../../contract/words.ts';
import { assemble, completeRows } from '../../features/assemble.ts';
import { checkChosen, skipRows } from '../../features/checks.ts';
import { choice, inputCols, outputCol } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params {
  inputCols: string[];
  outputCol: string;
  handleInvalid: 'error' | 'skip' | 'keep';
}

export const vectorAssembler: Stage<Params, null> = {
  spec: {
    name: 'VectorAssembler',
    label: 'Gather features',
    family: 'Columns',
    summary: 'Puts number and vector columns side by side in the one vector that a model reads.',
    inSpark: true,
    parameters: {
      inputCols: inputCols('The number and vector columns to gather, in order.'),
      outputCol: outputCol('features'),
      handleInvalid: choice(
        'Missing values (handleInvalid)',
        'What to do with a row where a value is missing or infinite.',
        { error: 'Stop', skip: 'Leave the row out', keep: 'Keep it as missing' },
      ),
    },
    inputs: { inputCols: ['number', 'vector'] },
    outputs: { outputCol: 'vector' },
  },
  transform(frame, params, _, context) {
    checkChosen(params.inputCols);
    let kept = frame;
    for (const name of params.handleInvalid === 'keep' ? [] : params.inputCols) {
      const complete = completeRows(columnOf(kept, name, 'number', 'vector'));
      if (!complete.includes(0)) continue;
      if (params.handleInvalid === 'error') {
        const rows = countOf(complete.filter((whole) => !whole).length, 'row');
        throw new RoostError(
          'unsuitable',
          `"${name}" is missing or infinite in ${rows}.`,
          'Set handleInvalid to skip to drop such rows, or fill them in with an SQLExpression.',
        );
      }
      kept = skipRows(kept, (row) => complete[row] === 1, `a missing value of "${name}"`, context);
    }
    return withColumns(kept, [
      params.outputCol,
      assemble(kept, params.inputCols, context.progress),
    ]);
  },
  cost: (_, { entries }) => ({ bytes: 12 * entries }),
};
