import { COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';

/** The two sides of a comparison, named and coloured alike on every screen. */
export const SIDES = [
  { key: 'selected', label: 'The selection', colour: COLOURS.accent, shift: -4 },
  { key: 'others', label: 'Everyone else', colour: COLOURS.soft, shift: 4 },
] as const;

export const SIDES_LEGEND = SIDES.map(({ label, colour }): LegendEntry => ({
  label,
  colour,
  shape: 'dot',
}));

/** One figure of both sides. */
export interface ComparedFigure {
  name: string;
  selected: number | null;
  others: number | null;
  format: (value: number) => string;
}
