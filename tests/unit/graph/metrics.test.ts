import fc from 'fast-check';
import { expect, test } from 'vitest';
import { communities } from '../../../core/graph/communities.ts';
import { components } from '../../../core/graph/components.ts';
import { degrees } from '../../../core/graph/degrees.ts';
import { graphFromPairs } from '../../../core/graph/graph.ts';
import { rankGroups } from '../../../core/graph/groups.ts';
import { triangles } from '../../../core/graph/triangles.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { expectClose } from '../../support/results.ts';

const build = (order, pairs) =>
  graphFromPairs(
    order,
    pairs.map(([source]) => source),
    pairs.map(([, target]) => target),
  );

/** So few nodes that self-loops, repeats and edges in both directions are common. */
function forRandomGraphs(check) {
  const graphs = fc.integer({ min: 1, max: 14 }).chain((order) => {
    const node = fc.nat(order - 1);
    return fc.tuple(
      fc.constant(order),
      fc.array(fc.tuple(node, node), { maxLength: 50, size: 'max' }),
    );
  });
  const property = fc.property(graphs, ([order, pairs]) => {
    const nodes = Array.from({ length: order }, (_, node) => node);
    const count = nodes.map(() => nodes.map(() => 0));
    for (const [source, target] of pairs) count[source][target]++;
    const tie = (a, b) => (a === b ? 0 : count[a][b] + count[b][a]);
    check({ graph: build(order, pairs), nodes, count, tie });
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}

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

test('modularity is Newman’s Q of the communities found', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const { groupOf, modularity } = communities(graph, seededRandom(1));
    const sum = (term) => nodes.reduce((total, node) => total + term(node), 0);
    const strength = nodes.map((a) => sum((b) => tie(a, b)));
    const total = sum((a) => strength[a]);
    const excess = (a, b) => tie(a, b) - (strength[a] * strength[b]) / total;
    const q = sum((a) => sum((b) => (groupOf[a] === groupOf[b] ? excess(a, b) : 0))) / total;
    if (total === 0) expect(modularity).toBeNull();
    else expectClose(modularity, q);
  });
});

test('two cliques joined by one edge are two communities', () => {
  const clique = (nodes) => nodes.flatMap((a) => nodes.filter((b) => a < b).map((b) => [a, b]));
  const graph = build(9, [...clique([0, 1, 2, 3]), ...clique([4, 5, 6, 7, 8]), [3, 4]]);
  expect([...communities(graph, seededRandom(1)).groupOf]).toEqual([1, 1, 1, 1, 0, 0, 0, 0, 0]);
});

test('groups are ranked whatever their labels', () => {
  expect(rankGroups(Uint32Array.of(900, 7, 7, 50))).toEqual({
    groupOf: Uint32Array.of(1, 0, 0, 2),
    sizes: [2, 1, 1],
  });
});
