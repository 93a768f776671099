import { describe, expect, test } from 'vitest';
import { hopsTo, shortestPaths } from '../../../core/graph/paths.ts';
import { build, forRandomGraphs } from './random-graphs.ts';

/** Lengthens every walk by a step at a time, until some arrive. */
function everyShortest(nodes, leads, from, to) {
  const seen = new Set();
  let walks = [[from]];
  while (walks.length > 0 && !walks.some((walk) => walk.at(-1) === to)) {
    for (const walk of walks) seen.add(walk.at(-1));
    walks = walks.flatMap((walk) =>
      nodes
        .filter((next) => !seen.has(next) && leads(walk.at(-1), next))
        .map((next) => [...walk, next]),
    );
  }
  return walks.filter((walk) => walk.at(-1) === to);
}

describe.each([true, false])('with directed %s', (directed) => {
  test('hops are counted from every node to the landmark', () => {
    forRandomGraphs(({ graph, nodes, count, tie }) => {
      const leads = directed ? (a, b) => count[a][b] : tie;
      const hops = nodes.map((node) => (everyShortest(nodes, leads, node, 0)[0] ?? []).length - 1);
      expect([...hopsTo(graph, 0, directed)]).toEqual(hops);
    });
  });

  test('all shortest paths are counted and marked, and the first are listed', () => {
    forRandomGraphs(({ graph, nodes, count, tie }) => {
      const leads = directed ? (a, b) => count[a][b] : tie;
      for (const to of nodes) {
        const all = everyShortest(nodes, leads, 0, to);
        const isStep = (a, b) =>
          all.some((path) => path.some((one, at) => one === a && path[at + 1] === b));
        const isUsed = (a, b) => isStep(a, b) || (!directed && isStep(b, a));
        expect(shortestPaths(graph, 0, to, directed, 2)).toEqual({
          hops: all.length > 0 ? all[0].length - 1 : null,
          count: all.length,
          paths: all.slice(0, 2),
          nodes: nodes.filter((node) => all.flat().includes(node)),
          edges: [...graph.sources.keys()].filter((at) =>
            isUsed(graph.sources[at], graph.targets[at]),
          ),
        });
      }
    });
  });
});

test('a chain of 50 diamonds has 2⁵⁰ paths, which are counted without being walked', () => {
  const diamond = (a) =>
    [1, 2].flatMap((side) => [
      [a, a + side],
      [a + side, a + 3],
    ]);
  const graph = build(151, Array.from({ length: 50 }, (_, at) => diamond(3 * at)).flat());
  expect(shortestPaths(graph, 0, 150, true, 3)).toMatchObject({ hops: 100, count: 2 ** 50 });
});

test('a path may be longer than the call stack is deep', () => {
  const graph = build(
    100_001,
    Array.from({ length: 100_000 }, (_, node) => [node, node + 1]),
  );
  expect(shortestPaths(graph, 0, 100_000, true, 5).paths[0]).toHaveLength(100_001);
});
