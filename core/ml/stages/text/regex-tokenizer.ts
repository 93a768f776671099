import { flag, inOut, toLowercase, whole, type InOut } from '../../features/parameters.ts';
import { columnOf, withColumns } from '../../pipeline/columns.ts';
import type { Stage } from '../../pipeline/stage.ts';
import { eachMatch, javaPattern, javaSplit } from '../../text/java-pattern.ts';
import { tokenize } from '../../text/tokens.ts';

interface Params extends InOut {
  pattern: string;
  gaps: boolean;
  minTokenLength: number;
  toLowercase: boolean;
}

export const regexTokenizer: Stage<Params, null> = {
  spec: {
    name: 'RegexTokenizer',
    label: 'Split by a pattern',
    family: 'Text',
    summary: 'Splits a text at a regular expression, or collects its matches.',
    inSpark: true,
    parameters: {
      ...inOut('text', 'words'),
      pattern: {
        type: 'text',
        label: 'Pattern',
        help: 'A Java regular expression, where \\w is ASCII and \\p{L} is any letter.',
        default: '\\s+',
      },
      gaps: flag(
        'Split at the pattern (gaps)',
        'When off, the matches themselves are the tokens.',
        true,
      ),
      minTokenLength: whole('Shortest token (minTokenLength)', 'Shorter tokens are dropped.', {
        default: 1,
        min: 0,
        max: 1000,
      }),
      toLowercase,
    },
    inputs: { inputCol: ['text'] },
    outputs: { outputCol: 'tokens' },
  },
  transform(frame, params, _, context) {
    const pattern = javaPattern(params.pattern);
    const { values } = columnOf(frame, params.inputCol, 'text');
    const tokens = tokenize(values, context.progress, (written, add) => {
      const text = params.toLowercase ? written.toLowerCase() : written;
      const addIfLong = (piece: string) => {
        if (piece.length >= params.minTokenLength) add(piece);
      };
      if (params.gaps) javaSplit(text, pattern).forEach(addIfLong);
      else eachMatch(text, pattern, addIfLong);
    });
    return withColumns(frame, [params.outputCol, tokens]);
  },
};
