import { COMMON_ENCODINGS } from '../../core/contract/import-options.ts';
import type { ChoiceParameter } from '../../core/contract/parameters.ts';

const SEPARATORS = { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar', ' ': 'Spaces' };
const same = (values: string[]) => Object.fromEntries(values.map((value) => [value, value]));

/** A list of choices that always includes the one in force. */
export function choiceOf(
  label: string,
  help: string,
  labels: Record<string, string>,
  current: string,
): ChoiceParameter {
  const all = Object.hasOwn(labels, current) ? labels : { [current]: current, ...labels };
  const choices = Object.entries(all).map(([value, text]) => ({ value, label: text }));
  return { type: 'choice', label, help, default: current, choices };
}

export const READING_CHOICES = [
  ['encoding', 'Encoding', 'Change it if accents or emoji look wrong.', same(COMMON_ENCODINGS)],
  ['separator', 'Separator', 'What stands between the cells of a row.', SEPARATORS],
  [
    'dateOrder',
    'Date order',
    'Whether 03/04 is the third of April or the fourth of March.',
    { 'day-first': 'Day first', 'month-first': 'Month first' },
  ],
  [
    'timeZone',
    'Time zone',
    'The zone of times that name none. Roost stores every time in UTC.',
    same(['UTC', ...Intl.supportedValuesOf('timeZone')]),
  ],
] as const;
