import { expect, test } from 'vitest';
import { components } from '../../../core/graph/components.ts';
import { cores } from '../../../core/graph/cores.ts';
import { degrees } from '../../../core/graph/degrees.ts';
import { graphFromPairs } from '../../../core/graph/graph.ts';
import { rankGroups } from '../../../core/graph/groups.ts';
import { tiesOf } from '../../../core/graph/ties.ts';
import { triangles, trianglesAt } from '../../../core/graph/triangles.ts';
import { forRandomGraphs } from './random-graphs.ts';

test('there is one edge for each ordered pair, weighted by its count', () => {
  forRandomGraphs(({ graph, nodes, count }) => {
    const edges = [...graph.sources].map((source, at) => [
      source,
      graph.targets[at],
      graph.weights[at],
    ]);
    const all = nodes.flatMap((a) => nodes.map((b) => [a, b, count[a][b]]));
    expect(edges).toEqual(all.filter(([, , weight]) => weight > 0));
  });
});

test('degrees count distinct edges, self-loops included', () => {
  forRandomGraphs(({ graph, nodes, count }) => {
    const { inDegree, outDegree } = degrees(graph);
    expect([...inDegree]).toEqual(nodes.map((a) => nodes.filter((b) => count[b][a]).length));
    expect([...outDegree]).toEqual(nodes.map((a) => nodes.filter((b) => count[a][b]).length));
  });
});

test('triangles ignore direction, self-loops and duplicates', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const through = (a) =>
      nodes.flatMap((b) => nodes.filter((c) => b < c && tie(a, b) && tie(b, c) && tie(a, c)));
    expect([...triangles(graph)]).toEqual(nodes.map((a) => through(a).length));
  });
});

test('a component is all that a node can reach in either direction, the largest first', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const { groupOf, sizes } = components(graph);
    for (const start of nodes) {
      const reached = new Set([start]);
      for (const a of reached) nodes.forEach((b) => tie(a, b) && reached.add(b));
      expect(new Set(nodes.filter((node) => groupOf[node] === groupOf[start]))).toEqual(reached);
      expect(sizes[groupOf[start]]).toBe(reached.size);
    }
    expect(sizes).toEqual([...sizes].sort((a, b) => b - a));
  });
});

test('the triangles at a node come with their corners and every edge along their sides', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const found = nodes.flatMap((b) =>
      nodes.filter((c) => b < c && tie(0, b) && tie(b, c) && tie(0, c)).map((c) => [0, b, c]),
    );
    const isSide = (a, b) => a !== b && found.some((one) => one.includes(a) && one.includes(b));
    expect(trianglesAt(graph, 0)).toEqual({
      count: found.length,
      nodes: nodes.filter((node) => found.flat().includes(node)),
      edges: [...graph.sources.keys()].filter((at) => isSide(graph.sources[at], graph.targets[at])),
    });
  });
});

test('the k-core is what is left when nodes with fewer than k neighbours keep being removed', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const coreOf = cores(tiesOf(graph));
    for (const k of nodes) {
      const peel = (left) => left.filter((a) => left.filter((b) => tie(a, b)).length >= k);
      expect(nodes.filter((node) => coreOf[node] >= k)).toEqual(nodes.reduce(peel, nodes));
    }
  });
});

test('the weights of repeated pairs have one sum, whatever their order', () => {
  const sum = (weights) => graphFromPairs(1, [0, 0, 0], [0, 0, 0], weights).weights[0];
  expect(sum([0.3, 0.2, 0.1])).toBe(sum([0.1, 0.2, 0.3]));
  expect(sum([0.3, 0.2, 0.1])).toBeCloseTo(0.6, 12);
});

test('groups are ranked whatever their labels', () => {
  expect(rankGroups(Uint32Array.of(900, 7, 7, 50))).toEqual({
    groupOf: Uint32Array.of(1, 0, 0, 2),
    sizes: [2, 1, 1],
  });
});
