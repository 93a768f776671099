import { inOut, type InOut } from '../../features/parameters.ts';
import { eachRow } from '../../features/rows.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { eachMatch, javaPattern } from '../../text/java-pattern.ts';

export const countMatches: Stage<InOut & { pattern: string }, null> = {
  spec: {
    name: 'CountMatches',
    label: 'Count a pattern',
    family: 'Columns',
    summary: 'Counts the matches of a regular expression in each text. A missing text has none.',
    inSpark: false,
    parameters: {
      ...inOut('text', 'matches'),
      pattern: {
        type: 'text',
        label: 'Pattern',
        help: 'A regular expression as Java writes them; start it with (?i) to ignore case.',
        default: 'https?://',
      },
    },
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'number' },
  },
  transform(frame, params, _, context) {
    const pattern = javaPattern(params.pattern);
    const texts = columnOf(frame, params.inputCol, 'text').values;
    const values = new Float64Array(texts.length);
    eachRow(texts.length, context.progress, (row) => {
      const text = texts[row];
      if (text !== null) eachMatch(text, pattern, () => values[row]++);
    });
    return withColumns(frame, [params.outputCol, { kind: 'number', values }]);
  },
};
