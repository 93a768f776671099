import type { Chip } from '../../core/contract/chips.ts';
import { selection } from '../selection/selection.svelte.ts';

const isRangeOf = (field: string, chip: Chip): chip is Chip & { is: 'range' } =>
  chip.is === 'range' && chip.field === field && !chip.not;

/** The selected stretches of a field, with times in seconds. */
export function selectedRanges(field: string): [from: number, below: number][] {
  const place = (bound: string | number) =>
    typeof bound === 'number' ? bound : Date.parse(bound) / 1000;
  return selection.chips
    .filter((chip) => isRangeOf(field, chip))
    .map(({ from, below }) => [place(from), place(below)]);
}

/** Takes the place of the field's other ranges, unless it is `added`. Choosing it again takes it off. */
export function chooseRange(field: string, range: Chip, added: boolean): void {
  if (added || selection.has(range)) selection.toggle(range);
  else selection.set([...selection.chips.filter((chip) => !isRangeOf(field, chip)), range]);
}
