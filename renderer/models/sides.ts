import { categoryColour } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';

/** The two sides of a comparison, named and coloured alike on every screen. */
export const SIDES = [
  { key: 'selected', label: 'The selection', colour: categoryColour(0), shift: -4 },
  { key: 'others', label: 'Everyone else', colour: categoryColour(1), shift: 4 },
] as const;

export const SIDES_LEGEND = SIDES.map(({ label, colour }): LegendEntry => ({
  label,
  colour,
  shape: 'dot',
}));
