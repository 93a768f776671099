import { degrees } from './degrees.ts';
import { graphFromPairs, groupPairs } from './graph.ts';
import type { Graph } from './graph.ts';

/**
 * The triangles through each node, ignoring direction, self-loops and duplicates.
 *
 * Schank and Wagner's forward method: each edge points at its end of higher degree, so a triangle
 * is found once, from its lowest corner, and a hub's long list is never walked.
 */
export function triangles(graph: Graph): Float64Array {
  const { inDegree, outDegree } = degrees(graph);
  const degree = inDegree.map((count, node) => count + outDegree[node]);
  const lower: number[] = [];
  const higher: number[] = [];
  graph.sources.forEach((source, edge) => {
    const target = graph.targets[edge];
    if (source === target) return;
    const ascends = (degree[source] - degree[target] || source - target) < 0;
    lower.push(ascends ? source : target);
    higher.push(ascends ? target : source);
  });
  const upward = graphFromPairs(graph.order, lower, higher);
  const { offsets, neighbours } = groupPairs(graph.order, upward.sources, upward.targets);

  const counts = new Float64Array(graph.order);
  const markedBy = new Int32Array(graph.order).fill(-1);
  for (let a = 0; a < graph.order; a++) {
    for (let i = offsets[a]; i < offsets[a + 1]; i++) markedBy[neighbours[i]] = a;
    for (let i = offsets[a]; i < offsets[a + 1]; i++) {
      const b = neighbours[i];
      for (let j = offsets[b]; j < offsets[b + 1]; j++) {
        const c = neighbours[j];
        if (markedBy[c] !== a) continue;
        counts[a]++;
        counts[b]++;
        counts[c]++;
      }
    }
  }
  return counts;
}
