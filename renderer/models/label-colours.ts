import { CATEGORY_COUNT, categoryColour } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';

export type ColourOf = (label: string) => string;

/** Each with its place among the categories' colours. */
const MOODS: [RegExp, number][] = [
  [/^neg(ative)?$/i, 4],
  [/^neu(tral)?$/i, -1],
  [/^pos(itive)?$/i, 0],
];

/** Moods have the same colours on every chart. Other labels take the rest in order. */
export function labelColours(labels: string[]): ColourOf {
  const moodOf = (label: string) => MOODS.find(([name]) => name.test(label))?.[1];
  const taken = labels.map(moodOf);
  const free = [...Array(CATEGORY_COUNT).keys()].filter((place) => !taken.includes(place));
  const others = labels.filter((label) => moodOf(label) === undefined);
  return (label) =>
    categoryColour(moodOf(label) ?? free.find((_, at) => others[at] === label) ?? -1);
}

export function labelLegend(labels: string[], colourOf: ColourOf): LegendEntry[] {
  return labels.slice(0, 20).map((label) => ({ label, colour: colourOf(label), shape: 'dot' }));
}

const collator = new Intl.Collator('en', { numeric: true });

export function sortedLabels(labels: string[]): string[] {
  return [...new Set(labels)].sort((a, b) => collator.compare(a, b));
}
