import { checkChosen } from '../../features/checks.ts';
import { inputCols, outputCol } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { textsOf } from '../../features/texts.ts';
import { withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';

export const joinText: Stage<{ inputCols: string[]; outputCol: string; separator: string }, null> =
  {
    spec: {
      name: 'JoinText',
      label: 'Join texts',
      family: 'Columns',
      summary: 'Joins several columns into one text, passing over missing values.',
      inSpark: false,
      parameters: {
        inputCols: inputCols('The columns to join, in order.'),
        outputCol: outputCol('joined'),
        separator: { type: 'text', label: 'Separator', help: 'What goes between.', default: ' ' },
      },
      inputs: { inputCols: ['text', 'number'] },
      outputs: { outputCol: 'text' },
    },
    transform(frame, params, _, context) {
      checkChosen(params.inputCols);
      const columns = params.inputCols.map((name) => textsOf(frame, name));
      const values: string[] = [];
      eachRow(frame.rows.length, context.progress, (row) => {
        values.push(columns.flatMap((texts) => texts[row] ?? []).join(params.separator));
      });
      return withColumns(frame, [params.outputCol, { kind: 'text', values }]);
    },
  };
