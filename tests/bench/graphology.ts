import louvain from 'graphology-communities-louvain';
import { connectedComponents } from 'graphology-components';
import theirBetweenness from 'graphology-metrics/centrality/betweenness.js';
import theirPageRank from 'graphology-metrics/centrality/pagerank.js';
import { singleSourceLength } from 'graphology-shortest-path';
import { betweenness } from '../../core/graph/betweenness.ts';
import { communities } from '../../core/graph/communities.ts';
import { components } from '../../core/graph/components.ts';
import { cores } from '../../core/graph/cores.ts';
import { degrees } from '../../core/graph/degrees.ts';
import { graphFromPairs } from '../../core/graph/graph.ts';
import { pageRank } from '../../core/graph/pagerank.ts';
import { hopsTo } from '../../core/graph/paths.ts';
import { tiesOf } from '../../core/graph/ties.ts';
import { triangles } from '../../core/graph/triangles.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { directedCopy, plantedGraph, undirectedCopy } from '../support/graphs.ts';

/** graphology does not sample betweenness, so both compute it exactly on a smaller graph. */
const BETWEENNESS_ORDER = 3000;

/** Prints each measure's time on the same graph, with the same tolerance where there is one. */
export function compareWithGraphology(order, edgesANode) {
  const times = {};
  const both = (name, ...runs) =>
    runs.map((run, at) => {
      const started = performance.now();
      const value = run();
      (times[name] ??= {})[['Roost', 'graphology'][at]] = Math.round(performance.now() - started);
      return value;
    });
  const graph = plantedGraph(order, edgesANode * order);
  const [, directed] = both(
    'building',
    () => graphFromPairs(order, graph.sources, graph.targets),
    () => directedCopy(graph),
  );
  const [ties, plain] = both(
    'dropping direction',
    () => tiesOf(graph),
    () => undirectedCopy(graph),
  );
  both(
    'degrees',
    () => degrees(graph),
    () => directed.mapNodes((node) => [directed.inDegree(node), directed.outDegree(node)]),
  );
  both(
    'components',
    () => components(graph),
    () => connectedComponents(directed),
  );
  both(
    'distances, undirected',
    () => hopsTo(graph, 0, false),
    () => singleSourceLength(plain, '0'),
  );
  both(
    'PageRank',
    () => pageRank(graph),
    () => theirPageRank(directed, { tolerance: 1e-10 / order, maxIterations: 999 }),
  );
  const found = both(
    'Louvain',
    () => communities(graph, seededRandom(1), 1, ties),
    () => louvain.detailed(plain, { rng: seededRandom(1) }),
  );
  both('triangles', () => triangles(graph, ties));
  both('k-core', () => cores(ties));
  const small = plantedGraph(BETWEENNESS_ORDER, edgesANode * BETWEENNESS_ORDER);
  const smallCopy = directedCopy(small);
  both(
    `betweenness, ${BETWEENNESS_ORDER} nodes`,
    () => betweenness(small, seededRandom(1), { mostWork: Infinity }),
    () => theirBetweenness(smallCopy, { getEdgeWeight: null }),
  );
  console.log(`Milliseconds on ${order} nodes and ${graph.sources.length} edges`);
  console.table(times);
  const [ours, theirs] = found.map(({ modularity }) => modularity.toFixed(4));
  console.log(`Modularity: Roost ${ours}, graphology ${theirs}`);
}
