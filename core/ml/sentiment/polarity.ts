import { LEXICON_LABELS } from '../../contract/analyses/sentiment.ts';

/** VADER's authors call a text neutral where its compound score is nearer to 0 than this. */
export const NEUTRAL_WITHIN = 0.05;

const NAMES = [/^neg(ative)?$/i, /^neu(t|tral)?$/i, /^pos(itive)?$/i];
/** Numbers for negative, neutral and positive. The first scale that has all the labels applies. */
const SCALES = [
  ['0', '', '1'],
  ['-1', '0', '1'],
  ['0', '1', '2'],
  ['0', '2', '4'],
];

export function lexiconLabel(score: number): string {
  return LEXICON_LABELS[score <= -NEUTRAL_WITHIN ? 0 : score < NEUTRAL_WITHIN ? 1 : 2];
}

/** For each label, its place in `LEXICON_LABELS`, or −1 if it is not plainly one of those. */
export function polaritiesOf(labels: string[]): number[] {
  const scale = SCALES.find((numbers) => labels.every((label) => numbers.includes(label)));
  return labels.map(
    (label) => scale?.indexOf(label) ?? NAMES.findIndex((name) => name.test(label)),
  );
}

/** The different labels: numbers by size, and then text by code unit. */
export function sortedLabels(labels: Iterable<string>): string[] {
  const size = (label: string) =>
    Number.isFinite(Number(label)) ? Number(label) : Number.MAX_VALUE;
  return [...new Set(labels)].sort((a, b) => size(a) - size(b) || (a < b ? -1 : 1));
}
