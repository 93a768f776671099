import { shuffle } from '../../graph/shuffle.ts';
import { takeRows } from '../pipeline/columns.ts';
import type { Matrix } from '../pipeline/frame.ts';
import type { Random } from '../random.ts';

export function pickRows(matrix: Matrix, places: Uint32Array): Matrix {
  const columns = new Map([['matrix', { ...matrix, kind: 'vector' as const }]]);
  return takeRows({ rows: places, columns }, places).columns.get('matrix') as Matrix;
}

/** Up to `most` of the places 0 … count − 1, ascending. */
export function samplePlaces(count: number, most: number, random: Random): Uint32Array {
  const places = new Uint32Array(count).map((_, place) => place);
  return count <= most ? places : shuffle(places, random).slice(0, most).sort();
}

/** A place, with a chance in proportion to its weight; or −1 if nothing weighs. */
export function drawByWeight(weights: Float64Array, random: Random): number {
  let total = 0;
  for (let place = 0; place < weights.length; place++) total += weights[place];
  let [rest, drawn] = [random() * total, -1];
  for (let place = 0; place < weights.length && rest >= 0; place++) {
    if (weights[place] > 0) drawn = place;
    rest -= weights[place];
  }
  return drawn;
}
