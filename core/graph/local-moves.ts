import type { Random } from '../ml/random.ts';
import { numbered } from './graph.ts';
import { shuffle } from './shuffle.ts';
import type { Ties } from './ties.ts';

/** A gain below this share of a node's strength is rounding, and could go round in circles. */
const LEAST_GAIN = 1e-12;
/** Visits for each node, on average. A graph with no structure would go on gaining crumbs. */
const MOST_VISITS = 20;

/** A node may stand for a community of the level below, whose inner ties count in its strength. */
export interface Level extends Ties {
  strength: Float64Array;
}

/**
 * Moves each node to the neighbouring community where modularity gains most. After a move only the
 * node's neighbours are visited again (Traag, Waltman and van Eck, 2019). `penalty` is the
 * resolution over the total strength.
 */
export function moveNodes(
  { order, offsets, neighbours, weights, strength }: Level,
  communityOf: Uint32Array,
  penalty: number,
  random: Random,
): void {
  const totals = new Float64Array(order);
  for (let node = 0; node < order; node++) totals[communityOf[node]] += strength[node];
  const queue = shuffle(numbered(order), random);
  const isQueued = new Uint8Array(order).fill(1);
  const weightTo = new Float64Array(order);
  const met = new Uint32Array(order);

  let waiting = order;
  for (let visit = 0; waiting > 0 && visit < MOST_VISITS * order; visit++) {
    const node = queue[visit % order];
    const start = offsets[node];
    const end = offsets[node + 1];
    isQueued[node] = 0;
    waiting--;
    let count = 0;
    for (let at = start; at < end; at++) {
      const community = communityOf[neighbours[at]];
      if (weightTo[community] === 0) met[count++] = community;
      weightTo[community] += weights[at];
    }

    const own = communityOf[node];
    const cost = penalty * strength[node];
    let best = own;
    let most = weightTo[own] - cost * (totals[own] - strength[node]) + LEAST_GAIN * strength[node];
    for (let at = 0; at < count; at++) {
      const gain = weightTo[met[at]] - cost * totals[met[at]];
      weightTo[met[at]] = 0;
      if (gain <= most) continue;
      most = gain;
      best = met[at];
    }
    if (best === own) continue;

    totals[own] -= strength[node];
    totals[best] += strength[node];
    communityOf[node] = best;
    for (let at = start; at < end; at++) {
      const other = neighbours[at];
      if (isQueued[other] === 1 || communityOf[other] === best) continue;
      isQueued[other] = 1;
      queue[(visit + ++waiting) % order] = other;
    }
  }
}
