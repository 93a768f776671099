import { isDirected } from '../../contract/analyses/network.ts';
import type { NetworkParams } from '../../contract/analyses/network.ts';
import type { Warning } from '../../contract/result.ts';
import { formatCount } from '../../contract/words.ts';
import { betweenness } from '../../graph/betweenness.ts';
import type { Betweenness } from '../../graph/betweenness.ts';
import { communities } from '../../graph/communities.ts';
import { components } from '../../graph/components.ts';
import { cores } from '../../graph/cores.ts';
import { degrees, strengths } from '../../graph/degrees.ts';
import type { Graph } from '../../graph/graph.ts';
import { pageRank } from '../../graph/pagerank.ts';
import { bothWays, tiesOf } from '../../graph/ties.ts';
import { clustering, triangles } from '../../graph/triangles.ts';
import { seededRandom } from '../../ml/random.ts';
import type { Context } from '../descriptor.ts';

/** Exact betweenness is offered where it would take no more than this many times as long. */
const BEARABLE = 100;

const WEIGHTS_IGNORED: Warning = {
  code: 'weights-ignored',
  message:
    'Some weights are negative or too large to add up, so PageRank and communities count every edge as 1.',
};

export type Measures = ReturnType<typeof measure>;

export function measure(graph: Graph, params: NetworkParams, { random, progress }: Context) {
  const warnings: Warning[] = [];
  let weighted = graph;
  if (!hasUsableWeights(graph)) {
    weighted = { ...graph, weights: new Float64Array(graph.weights.length).fill(1) };
    warnings.push(WEIGHTS_IGNORED);
  }
  progress('Counting triangles', 0.25);
  const ties = tiesOf(weighted);
  const flow = isDirected(params) ? weighted : bothWays(ties);
  const { inDegree, outDegree } = degrees(flow);
  const { inWeight, outWeight } = strengths(isDirected(params) ? graph : flow);
  const corners = triangles(graph, ties);
  const parts = components(graph);
  progress('Ranking the nodes', 0.3);
  const [ranks, coreOf] = [pageRank(flow), cores(ties)];
  progress('Finding communities', 0.35);
  const groups = communities(weighted, random, params.resolution, ties);
  progress('Measuring betweenness', 0.55);
  // With a random source of its own, the sample is the same at every resolution.
  const between = betweenness(flow, seededRandom(params.seed), {
    mostWork: params.exactBetweenness ? Infinity : undefined,
    onProgress: (share) => progress('Measuring betweenness', 0.55 + 0.25 * share),
  });
  if (between.searched < between.starts) warnings.push(sampled(between));

  return {
    groups,
    warnings,
    columns: {
      in_degree: inDegree,
      out_degree: outDegree,
      triangles: corners,
      pagerank: ranks,
      component: parts.groupOf,
      community: groups.groupOf,
      core: coreOf,
      clustering: clustering(ties, corners),
      betweenness: between.values,
      in_weight: inWeight,
      out_weight: outWeight,
    },
    metrics: {
      nodes: graph.order,
      edges: graph.sources.length,
      triangles: corners.reduce((sum, count) => sum + count, 0) / 3,
      components: parts.sizes.length,
      communities: groups.sizes.length,
      modularity: groups.modularity,
    },
  };
}

function hasUsableWeights({ weights }: Graph): boolean {
  return Number.isFinite(2 * weights.reduce((sum, weight) => (weight < 0 ? NaN : sum + weight), 0));
}

function sampled({ searched, starts }: Betweenness): Warning {
  const warning = {
    code: 'betweenness-sampled',
    message: `Betweenness is an estimate, from the paths that start at ${formatCount(searched)} of ${formatCount(starts)} nodes, drawn by the seed.`,
  };
  if (starts > BEARABLE * searched) return warning;
  return { ...warning, fix: { label: 'Measure it exactly', params: { exactBetweenness: true } } };
}
