import { categoryColour, COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';

export type ColourOf = (label: string) => string;

const MOODS: [RegExp, string][] = [
  [/^neg(ative)?$/i, 'var(--category-5)'],
  [/^neu(tral)?$/i, COLOURS.other],
  [/^pos(itive)?$/i, 'var(--category-1)'],
];

/** Moods have the same colours on every chart. Other labels take them in order. */
export function labelColours(labels: string[]): ColourOf {
  const moodOf = (label: string) => MOODS.find(([name]) => name.test(label))?.[1];
  const areMoods = labels.every(moodOf);
  return (label) => (areMoods ? moodOf(label) : undefined) ?? categoryColour(labels.indexOf(label));
}

export function labelLegend(labels: string[], colourOf: ColourOf): LegendEntry[] {
  return labels.slice(0, 20).map((label) => ({ label, colour: colourOf(label), shape: 'dot' }));
}

const collator = new Intl.Collator('en', { numeric: true });

export function sortedLabels(labels: string[]): string[] {
  return [...new Set(labels)].sort((a, b) => collator.compare(a, b));
}
