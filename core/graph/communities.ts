import type { Random } from '../ml/random.ts';
import { components } from './components.ts';
import { groupBy, numbered } from './graph.ts';
import type { Graph } from './graph.ts';
import { renumber } from './groups.ts';
import type { Groups } from './groups.ts';
import { moveNodes } from './local-moves.ts';
import type { Level } from './local-moves.ts';
import { tiesOf } from './ties.ts';
import type { Ties } from './ties.ts';

/** A small graph gets several tries, as many as fit in this many ties, and the best is kept. */
const TRIES = { most: 8, ties: 600_000 };

export interface Communities extends Groups {
  /** Newman's Q, at resolution 1. `null` if no weight joins two different nodes. */
  modularity: number | null;
}

/**
 * Louvain (Blondel et al., 2008) on the weighted graph, ignoring direction and self-loops. Weights
 * must not be negative. A higher resolution gives smaller communities, and each is connected.
 */
export function communities(
  graph: Graph,
  random: Random,
  resolution = 1,
  ties = tiesOf(graph),
): Communities {
  const { level, total } = firstLevel(ties);
  if (total === 0) return { ...components(graph, numbered(graph.order)), modularity: null };
  const tries = Math.min(TRIES.most, Math.ceil(TRIES.ties / ties.neighbours.length));
  const found = Array.from({ length: tries }, () => {
    // Louvain can leave a community in pieces, and parting them only raises modularity.
    const groups = components(graph, louvain(level, resolution / total, random));
    const { inside, expected } = modularityTerms(level, groups, total);
    return { groups, modularity: inside - expected, quality: inside - resolution * expected };
  });
  const best = found.reduce((a, b) => (b.quality > a.quality ? b : a));
  return { ...best.groups, modularity: best.modularity };
}

function firstLevel(ties: Ties) {
  const strength = new Float64Array(ties.order);
  let total = 0;
  for (let node = 0; node < ties.order; node++) {
    for (let at = ties.offsets[node]; at < ties.offsets[node + 1]; at++) {
      strength[node] += ties.weights[at];
    }
    total += strength[node];
  }
  return { level: { ...ties, strength }, total };
}

/** Coarsens until no node moves, then moves nodes again on the way down (Rotta and Noack, 2011). */
function louvain(first: Level, penalty: number, random: Random): Uint32Array {
  const below: { level: Level; communityOf: Uint32Array }[] = [];
  let level = first;
  for (;;) {
    const communityOf = numbered(level.order);
    moveNodes(level, communityOf, penalty, random);
    const count = renumber(communityOf);
    if (count === level.order) break;
    below.push({ level, communityOf });
    level = coarsen(level, communityOf, count);
  }
  let above = numbered(level.order);
  for (const { level, communityOf } of below.reverse()) {
    for (let node = 0; node < level.order; node++) communityOf[node] = above[communityOf[node]];
    moveNodes(level, communityOf, penalty, random);
    above = communityOf;
  }
  return above;
}

/** The graph with a node for each community. */
function coarsen(fine: Level, communityOf: Uint32Array, order: number): Level {
  const members = groupBy(order, communityOf, numbered(fine.order));
  const room = Math.min(fine.offsets[fine.order], order * order);
  const offsets = new Uint32Array(order + 1);
  const neighbours = new Uint32Array(room);
  const weights = new Float64Array(room);
  const strength = new Float64Array(order);
  const placeOf = new Int32Array(order).fill(-1);
  let size = 0;
  for (let community = 0; community < order; community++) {
    for (let i = members.offsets[community]; i < members.offsets[community + 1]; i++) {
      const node = members.neighbours[i];
      strength[community] += fine.strength[node];
      for (let at = fine.offsets[node]; at < fine.offsets[node + 1]; at++) {
        const other = communityOf[fine.neighbours[at]];
        if (other === community) continue;
        if (placeOf[other] < offsets[community]) {
          placeOf[other] = size;
          neighbours[size++] = other;
        }
        weights[placeOf[other]] += fine.weights[at];
      }
    }
    offsets[community + 1] = size;
  }
  return { order, offsets, neighbours, weights, strength };
}

/** The share of all weight that is inside communities, and the share that chance would put there. */
function modularityTerms(level: Level, { groupOf, sizes }: Groups, total: number) {
  const { order, offsets, neighbours, weights, strength } = level;
  const totals = new Float64Array(sizes.length);
  let inside = 0;
  for (let node = 0; node < order; node++) {
    totals[groupOf[node]] += strength[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (groupOf[neighbours[at]] === groupOf[node]) inside += weights[at];
    }
  }
  const expected = totals.reduce((sum, weight) => sum + (weight / total) ** 2, 0);
  return { inside: inside / total, expected };
}
