import type { Ranking } from '../../contract/overview.ts';
import type { Coded } from './coded.ts';

/** The places above 0 with the highest scores above 0, best first, and of equal ones the lowest. */
export function commonest(scores: Uint32Array | Float64Array, most: number): number[] {
  const best = (places: number[]) =>
    places.sort((a, b) => scores[b] - scores[a] || a - b).slice(0, most);
  let places: number[] = [];
  let floor = 0;
  for (let place = 1; place < scores.length; place++) {
    if (scores[place] <= floor) continue;
    // Pruning only when twice the wanted number have gathered keeps the cost linear.
    if (places.push(place) < 2 * most) continue;
    places = best(places);
    floor = scores[places[most - 1]];
  }
  return best(places);
}

export function rankingOf(
  { values, names }: Coded & { names?: (string | null)[] },
  counts: Uint32Array,
  most: number,
): Ranking {
  const top = commonest(counts, most).map((code) => ({
    value: values[code - 1],
    name: names?.[code - 1] ?? null,
    posts: counts[code],
  }));
  return { top, distinct: countDistinct(counts), missing: counts[0] };
}

export function countDistinct(counts: Uint32Array): number {
  let distinct = 0;
  for (let code = 1; code < counts.length; code++) distinct += +(counts[code] > 0);
  return distinct;
}
