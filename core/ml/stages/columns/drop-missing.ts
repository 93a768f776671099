import { RoostError } from '../../../contract/errors.ts';
import { listOf } from '../../../contract/words.ts';
import { completeRows } from '../../features/assemble.ts';
import { checkChosen, rowsWhere } from '../../features/checks.ts';
import { flag, inputCols } from '../../features/parameters.ts';
import { columnOf } from '../../pipeline/columns.ts';
import type { Frame } from '../../pipeline/frame.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params {
  inputCols: string[];
  dropEmpty: boolean;
}

const KINDS = ['text', 'number', 'tokens', 'vector'] as const;

export const dropMissing: Stage<Params, null> = {
  spec: {
    name: 'DropMissing',
    label: 'Drop incomplete rows',
    family: 'Columns',
    summary: 'Leaves out each row that lacks a value in any of the chosen columns.',
    inSpark: false,
    parameters: {
      inputCols: inputCols('The columns that must have a value.'),
      dropEmpty: flag(
        'Empty counts as missing (dropEmpty)',
        'Also drops a row whose text is blank or that has no tokens.',
        false,
      ),
    },
    inputs: { inputCols: [...KINDS] },
    outputs: {},
  },
  fit(frame, params) {
    const isComplete = completeness(frame, params);
    if (frame.rows.some((_, row) => isComplete(row))) return null;
    throw new RoostError(
      'unsuitable',
      `No row has a value for ${listOf(params.inputCols.map((name) => `"${name}"`))}.`,
      'Take the emptiest column out of inputCols, or use other rows.',
    );
  },
  transform(frame, params, _, context) {
    context.progress(0);
    return rowsWhere(frame, completeness(frame, params));
  },
};

function completeness(frame: Frame, params: Params): (row: number) => boolean {
  checkChosen(params.inputCols);
  const tests = params.inputCols.map((name): ((row: number) => boolean) => {
    const column = columnOf(frame, name, ...KINDS);
    if (column.kind === 'text') {
      const { values } = column;
      return (row) => (params.dropEmpty ? Boolean(values[row]?.trim()) : values[row] !== null);
    }
    if (column.kind === 'tokens') {
      return (row) => !params.dropEmpty || column.offsets[row + 1] > column.offsets[row];
    }
    const complete = completeRows(column);
    return (row) => complete[row] === 1;
  });
  return (row) => tests.every((test) => test(row));
}
