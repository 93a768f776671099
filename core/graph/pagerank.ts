import { strengths } from './degrees.ts';
import type { Graph } from './graph.ts';

const DAMPING = 0.85;
/** On the summed change of all ranks, which each step shrinks by the damping factor at least. */
const TOLERANCE = 1e-10;

/**
 * PageRank (Brin and Page, 1998) by power iteration. The walk follows edges in proportion to their
 * weights, which must not be negative, and from a node with no way out it jumps to any node.
 */
export function pageRank(graph: Graph): Float64Array {
  const { order, sources, targets, weights } = graph;
  const { outWeight } = strengths(graph);
  const shares = new Float64Array(weights.length);
  for (let edge = 0; edge < shares.length; edge++) {
    if (weights[edge] > 0) shares[edge] = DAMPING * (weights[edge] / outWeight[sources[edge]]);
  }

  const ranks = new Float64Array(order).fill(1 / order);
  const inflow = new Float64Array(order);
  for (let change = Infinity; change > TOLERANCE;) {
    let walked = 0;
    for (let edge = 0; edge < shares.length; edge++) {
      const flow = ranks[sources[edge]] * shares[edge];
      inflow[targets[edge]] += flow;
      walked += flow;
    }
    const jump = (1 - walked) / order;
    change = 0;
    for (let node = 0; node < order; node++) {
      change += Math.abs(inflow[node] + jump - ranks[node]);
      ranks[node] = inflow[node] + jump;
      inflow[node] = 0;
    }
  }
  return ranks;
}
