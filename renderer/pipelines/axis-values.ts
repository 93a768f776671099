import { accepts } from '../../core/contract/parameters.ts';
import type { NumberParameter, Parameter, Scalar } from '../../core/contract/parameters.ts';

/** A first few values to try, around the present one. */
export function firstValues(parameter: Parameter, now: Scalar): Scalar[] {
  if (parameter.type === 'flag') return [false, true];
  if (parameter.type === 'choice') return parameter.choices.map(({ value }) => value);
  if (parameter.type !== 'number') return [now];
  const { integer, min, max } = parameter;
  const around = (at: number) =>
    integer ? [Math.floor(at / 2), at, 2 * at] : [at / 10, at, at * 10];
  const near =
    typeof now === 'number' && now !== 0
      ? around(now)
      : integer
        ? [min, min + 1, min + 2]
        : [0, 0.01, 0.1];
  const tidy = near.map((value) => Math.min(max, Number(value.toPrecision(12))));
  return [...new Set(tidy)].filter((value) => accepts(parameter, value));
}

/** `null` unless every item is a value that the parameter takes. */
export function readNumbers(parameter: NumberParameter, text: string): (number | null)[] | null {
  // 1,500 could be one number or two.
  if (/(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)/.test(text)) return null;
  const items = text
    .replaceAll('−', '-')
    .split(/[\s,;]+/)
    .filter(Boolean);
  const values = [...new Set(items.map((item) => (item === 'auto' ? null : Number(item))))];
  return values.length > 0 && values.every((value) => accepts(parameter, value)) ? values : null;
}
