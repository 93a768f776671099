import type { Graph } from './graph.ts';

/** Distinct edges into and out of each node. A self-loop adds one to both. */
export function degrees({ order, sources, targets }: Graph) {
  const inDegree = new Uint32Array(order);
  const outDegree = new Uint32Array(order);
  for (const node of targets) inDegree[node]++;
  for (const node of sources) outDegree[node]++;
  return { inDegree, outDegree };
}
