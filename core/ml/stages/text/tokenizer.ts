import { inOut, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { javaPattern, javaSplit } from '../../text/java-pattern.ts';
import { tokenize } from '../../text/tokens.ts';

export const tokenizer: Stage<InOut, null> = {
  spec: {
    name: 'Tokenizer',
    label: 'Split at spaces',
    family: 'Text',
    summary:
      'Lower-cases a text and splits it at each white space. Two in a row leave an empty token.',
    inSpark: true,
    parameters: inOut('text', 'words'),
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, { inputCol, outputCol }, _, context) {
    const space = javaPattern('\\s');
    const tokens = tokenize(
      columnOf(frame, inputCol, 'text').values,
      context.progress,
      (text, add) => {
        for (const piece of javaSplit(text.toLowerCase(), space)) add(piece);
      },
    );
    return withColumns(frame, [outputCol, tokens]);
  },
};
