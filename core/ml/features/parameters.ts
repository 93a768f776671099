import type {
  ChoiceParameter,
  FlagParameter,
  ListParameter,
  NumberParameter,
  TextParameter,
} from '../../contract/parameters.ts';

export interface InOut {
  inputCol: string;
  outputCol: string;
}

export function outputCol(name: string): TextParameter {
  const help = 'The name of the column to add.';
  return { type: 'text', label: 'Output column (outputCol)', help, default: name };
}

export function inOut(input: string, output: string): Record<keyof InOut, TextParameter> {
  const help = 'The column to read.';
  return {
    inputCol: { type: 'text', label: 'Input column (inputCol)', help, default: input },
    outputCol: outputCol(output),
  };
}

export function inputCols(help: string): ListParameter {
  return { type: 'list', label: 'Input columns (inputCols)', help, default: [] };
}

export function flag(label: string, help: string, value: boolean): FlagParameter {
  return { type: 'flag', label, help, default: value };
}

export function whole(
  label: string,
  help: string,
  range: { default: number | null; min: number; max: number; automatic?: string },
): NumberParameter {
  return { type: 'number', label, help, integer: true, ...range };
}

/** `labels` goes by value, and the first is the default. */
export function choice(
  label: string,
  help: string,
  labels: Record<string, string>,
): ChoiceParameter {
  const choices = Object.entries(labels).map(([value, text]) => ({ value, label: text }));
  return { type: 'choice', label, help, default: choices[0].value, choices };
}

export const toLowercase = flag(
  'Lower case (toLowercase)',
  'Treats capitals and small letters alike.',
  true,
);

export const weighting = {
  binary: flag('Presence only (binary)', 'Gives 1 for a term however often it occurs.', false),
  sublinear: flag(
    'Damp repeats (sublinear)',
    'Gives 1 + ln(count) in place of the count, which Spark does not offer.',
    false,
  ),
};
