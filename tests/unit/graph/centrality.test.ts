import theirBetweenness from 'graphology-metrics/centrality/betweenness.js';
import theirPageRank from 'graphology-metrics/centrality/pagerank.js';
import { expect, test } from 'vitest';
import { betweenness } from '../../../core/graph/betweenness.ts';
import { pageRank } from '../../../core/graph/pagerank.ts';
import { seededRandom } from '../../../core/ml/random.ts';
import { directedCopy, plantedGraph } from '../../support/graphs.ts';
import { expectClose } from '../../support/results.ts';
import { build, forRandomGraphs } from './random-graphs.ts';

test('PageRank is graphology’s on the weighted graph', () => {
  forRandomGraphs(({ graph }) => {
    const theirs = theirPageRank(directedCopy(graph), { tolerance: 1e-13, maxIterations: 999 });
    expectClose(pageRank(graph), Object.values(theirs));
  });
});

test('betweenness is graphology’s without weights', () => {
  forRandomGraphs(({ graph }) => {
    const theirs = theirBetweenness(directedCopy(graph), { getEdgeWeight: null });
    const { values, searched, starts } = betweenness(graph, seededRandom(1));
    expectClose(values, Object.values(theirs));
    expect(searched).toBe(starts);
  });
});

test('when the work runs out, a sample by the seed estimates betweenness', () => {
  const graph = plantedGraph(1000, 4000);
  const exact = betweenness(graph, seededRandom(1)).values;
  const sample = (seed) => betweenness(graph, seededRandom(seed), { mostWork: 3e6 });
  const { values, searched } = sample(1);
  const sum = (all) => all.reduce((total, value) => total + value);
  expect(searched).toBeLessThan(500);
  expect(sum(values) / sum(exact)).toBeCloseTo(1, 1);
  expect(sum(values.map((value, node) => Math.abs(value - exact[node])))).toBeLessThan(
    0.3 * sum(exact),
  );
  expect(sample(1).values).toEqual(values);
  expect(sample(2).values).not.toEqual(values);
});

test('an empty graph has no measures', () => {
  expect(pageRank(build(0, []))).toHaveLength(0);
  expect(betweenness(build(0, []), seededRandom(1)).values).toHaveLength(0);
});
