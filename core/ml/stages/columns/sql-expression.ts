import { RoostError } from '../../../contract/errors.ts';
import { choice, outputCol } from '../../features/parameters.ts';
import { textsOf } from '../../features/texts.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

interface Params {
  expression: string;
  outputCol: string;
  outputKind: 'number' | 'text';
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

export const sqlExpression: Stage<Params, null> = {
  spec: {
    name: 'SQLExpression',
    label: 'Work out a column',
    family: 'Columns',
    summary: "Adds a column from an SQLite expression over each row's text and number columns.",
    inSpark: false,
    parameters: {
      expression: {
        type: 'text',
        label: 'Expression',
        help: 'As it would follow SELECT, such as ln(1 + likes) or coalesce(replies, 0).',
        default: 'length(text)',
      },
      outputCol: outputCol('value'),
      outputKind: choice('Kind of result (outputKind)', 'What the new column holds.', {
        number: 'Numbers',
        text: 'Text',
      }),
    },
    inputs: {},
    outputs: { outputCol: 'number' },
  },
  transform(frame, { expression, outputCol: name, outputKind }, _, context) {
    if (expression.trim() === '') {
      throw new RoostError('usage', 'The expression is empty.', 'Write one, such as length(text).');
    }
    context.progress(0);
    const result = withColumns(frame, [name, context.evaluate(expression, frame)]);
    if (outputKind === 'text') {
      return withColumns(frame, [name, { kind: 'text', values: textsOf(result, name) }]);
    }
    const column = columnOf(result, name, 'number', 'text');
    const numbers =
      column.kind === 'number' ? column.values : Float64Array.from(column.values, read);
    const values = numbers.map((value) => (Number.isFinite(value) ? value : NaN));
    return withColumns(frame, [name, { kind: 'number', values }]);
  },
};

function read(text: string | null): number {
  const written = text?.trim() ?? '';
  if (written === '') return NaN;
  if (NUMBER.test(written)) return Number(written);
  throw new RoostError(
    'unsuitable',
    `The expression gives text, such as "${written.slice(0, 60)}", where numbers are expected.`,
    'Set outputKind to text, or change the expression.',
  );
}
