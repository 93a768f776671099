import { groupBy } from './graph.ts';
import type { Adjacency, Graph } from './graph.ts';
import { tiesOf } from './ties.ts';

export interface ShortestPaths {
  /** `null` if there is no path. */
  hops: number | null;
  /** How many shortest paths there are in all. */
  count: number;
  /** The first few, in the order of their nodes' numbers. */
  paths: number[][];
  /** All that lie on any shortest path, ascending. */
  nodes: number[];
  edges: number[];
}

/** For each node, those from which one hop leads to it. */
export function waysIn(graph: Graph, directed: boolean): Adjacency {
  return directed ? groupBy(graph.order, graph.targets, graph.sources) : tiesOf(graph);
}

/** Hops from every node to the landmark, or -1 where no path leads there. */
export function hopsTo(graph: Graph, landmark: number, directed: boolean): Int32Array {
  return breadthFirst(waysIn(graph, directed), landmark);
}

/** Hops from `start` to every node, or -1, by breadth-first search (Moore, 1959). */
export function breadthFirst({ offsets, neighbours }: Adjacency, start: number): Int32Array {
  const hops = new Int32Array(offsets.length - 1).fill(-1);
  const queue = new Uint32Array(hops.length);
  hops[start] = 0;
  queue[0] = start;
  for (let head = 0, tail = 1; head < tail; head++) {
    const node = queue[head];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = neighbours[at];
      if (hops[other] !== -1) continue;
      hops[other] = hops[node] + 1;
      queue[tail++] = other;
    }
  }
  return hops;
}

/** Counts all the shortest paths, and lists the first `most`. */
export function shortestPaths(
  graph: Graph,
  from: number,
  to: number,
  directed: boolean,
  most: number,
): ShortestPaths {
  const { order, sources, targets } = graph;
  const inward = waysIn(graph, directed);
  const hops = breadthFirst(inward, to);
  if (hops[from] === -1) return { hops: null, count: 0, paths: [], nodes: [], edges: [] };

  const steps = stepsNearer(inward, hops);
  const counts = new Float64Array(order);
  counts[from] = 1;
  const nodes = [from];
  for (const node of nodes) {
    for (let at = steps.offsets[node]; at < steps.offsets[node + 1]; at++) {
      const next = steps.neighbours[at];
      if (counts[next] === 0) nodes.push(next);
      counts[next] += counts[node];
    }
  }

  const edges: number[] = [];
  for (let edge = 0; edge < sources.length; edge++) {
    if (counts[sources[edge]] === 0 || counts[targets[edge]] === 0) continue;
    const gain = hops[sources[edge]] - hops[targets[edge]];
    if (gain === 1 || (gain === -1 && !directed)) edges.push(edge);
  }
  const paths = firstPaths(steps, from, to, most);
  return { hops: hops[from], count: counts[to], paths, nodes: nodes.sort((a, b) => a - b), edges };
}

/** For each node, the neighbours that are one hop nearer the goal, ascending. */
function stepsNearer({ offsets, neighbours }: Adjacency, hops: Int32Array): Adjacency {
  const farther = new Uint32Array(neighbours.length);
  const nearer = new Uint32Array(neighbours.length);
  let size = 0;
  for (let node = 0; node < hops.length; node++) {
    if (hops[node] === -1) continue;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (hops[neighbours[at]] !== hops[node] + 1) continue;
      farther[size] = neighbours[at];
      nearer[size++] = node;
    }
  }
  return groupBy(hops.length, farther.subarray(0, size), nearer);
}

/** Depth first. Every step leads to the goal, so there are no dead ends. */
function firstPaths({ offsets, neighbours }: Adjacency, from: number, to: number, most: number) {
  const paths: number[][] = [];
  const path = [from];
  const next = [offsets[from]];
  while (path.length > 0 && paths.length < most) {
    const depth = path.length - 1;
    if (path[depth] === to) paths.push([...path]);
    if (next[depth] < offsets[path[depth] + 1]) {
      const node = neighbours[next[depth]++];
      path.push(node);
      next.push(offsets[node]);
    } else {
      path.pop();
      next.pop();
    }
  }
  return paths;
}
