import { formatNumber } from '../../../core/contract/words.ts';
import { COLOURS } from '../../charts/colours.ts';
import type { LegendEntry } from '../../charts/legend.ts';
import type { Look } from '../model/look.svelte.ts';
import type { Project } from './scene.ts';

/** Three real nodes, from the largest to a small one, at the size they are drawn. */
export function sizeKeys({ sizeBy, sizing }: Look, project: Project): LegendEntry[] {
  if (sizeBy === 'nothing') return [];
  const { values, ranked } = sizing;
  const nodes = [1, 1 / 4, 1 / 25].flatMap(
    (share) => ranked.find((node) => values[node] <= share * values[ranked[0]]) ?? [],
  );
  return [...new Set(nodes)].map((node) => ({
    label: formatNumber(values[node]),
    shape: 'ring',
    colour: COLOURS.soft,
    radius: project(node).radius,
  }));
}
