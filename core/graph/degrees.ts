import type { Graph } from './graph.ts';

/** Distinct edges into and out of each node. A self-loop adds one to both. */
export function degrees({ order, sources, targets }: Graph) {
  const inDegree = new Uint32Array(order);
  const outDegree = new Uint32Array(order);
  for (let edge = 0; edge < sources.length; edge++) {
    inDegree[targets[edge]]++;
    outDegree[sources[edge]]++;
  }
  return { inDegree, outDegree };
}

/** The summed weights of the edges into and out of each node. */
export function strengths({ order, sources, targets, weights }: Graph) {
  const inWeight = new Float64Array(order);
  const outWeight = new Float64Array(order);
  for (let edge = 0; edge < sources.length; edge++) {
    inWeight[targets[edge]] += weights[edge];
    outWeight[sources[edge]] += weights[edge];
  }
  return { inWeight, outWeight };
}
