import louvain from 'graphology-communities-louvain';
import { expect, test } from 'vitest';
import { communities } from '../../../core/graph/communities.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { plantedGraph, undirectedCopy } from '../../support/graphs.ts';
import { expectClose } from '../../support/results.ts';
import { build, forRandomGraphs } from './random-graphs.ts';

const clique = (nodes) => nodes.flatMap((a) => nodes.filter((b) => a < b).map((b) => [a, b]));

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
  const graph = build(9, [...clique([0, 1, 2, 3]), ...clique([4, 5, 6, 7, 8]), [3, 4]]);
  expect([...communities(graph, seededRandom(1)).groupOf]).toEqual([1, 1, 1, 1, 0, 0, 0, 0, 0]);
});

test('a ring of triangles merges at resolution 1, and parts at a higher one', () => {
  const starts = Array.from({ length: 30 }, (_, at) => 3 * at);
  const ring = build(
    90,
    starts.flatMap((a) => [...clique([a, a + 1, a + 2]), [a, (a + 4) % 90]]),
  );
  expect(communities(ring, seededRandom(1)).sizes.length).toBeLessThan(16);
  expect(communities(ring, seededRandom(1), 6).sizes).toEqual(starts.map(() => 3));
});

test('every community is connected', () => {
  forRandomGraphs(({ graph, nodes, tie }) => {
    const { groupOf, sizes } = communities(graph, seededRandom(2), 1.5);
    for (const start of nodes) {
      const reached = new Set([start]);
      for (const a of reached) {
        for (const b of nodes) if (tie(a, b) && groupOf[a] === groupOf[b]) reached.add(b);
      }
      expect(reached.size).toBe(sizes[groupOf[start]]);
    }
  });
});

test.each([1, 2, 3])('modularity is at least graphology’s, with seed %i', (seed) => {
  const graph = plantedGraph(1500, 5000, seed);
  const theirs = louvain.detailed(undirectedCopy(graph), { rng: seededRandom(seed) });
  expect(communities(graph, seededRandom(seed)).modularity).toBeGreaterThanOrEqual(
    theirs.modularity,
  );
});
