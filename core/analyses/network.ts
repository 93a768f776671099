import { networkSpec } from '../contract/analyses/network.ts';
import type { NetworkParams } from '../contract/analyses/network.ts';
import { tableOf } from '../contract/table.ts';
import { communities } from '../graph/communities.ts';
import { components } from '../graph/components.ts';
import { degrees } from '../graph/degrees.ts';
import { graphFromPairs } from '../graph/graph.ts';
import { triangles } from '../graph/triangles.ts';
import { labelsOf, retweetPairs } from '../store/queries/network-pairs.ts';
import type { Selection } from '../store/selection.ts';
import type { Analysis } from './descriptor.ts';

export const network: Analysis<NetworkParams> = {
  ...networkSpec,

  run(data, params, { random, progress }) {
    progress('Reading retweets', 0);
    const { ids, graph } = readGraph(data);
    const labels = labelsOf(data, ids);
    progress('Counting triangles', 0.4);
    const { inDegree, outDegree } = degrees(graph);
    const corners = triangles(graph);
    const parts = components(graph);
    progress('Finding communities', 0.5);
    const groups = communities(graph, random);

    const leaders = groups.sizes.map(() => -1);
    groups.groupOf.forEach((group, node) => {
      if (leaders[group] === -1 || inDegree[node] > inDegree[leaders[group]]) leaders[group] = node;
    });
    return {
      params,
      tables: {
        nodes: tableOf({
          id: ids,
          label: labels,
          in_degree: inDegree,
          out_degree: outDegree,
          triangles: corners,
          component: parts.groupOf,
          community: groups.groupOf,
        }),
        edges: tableOf({
          source: Array.from(graph.sources, (node) => ids[node]),
          target: Array.from(graph.targets, (node) => ids[node]),
          weight: graph.weights,
        }),
        communities: tableOf({
          community: leaders.map((_, group) => group),
          size: groups.sizes,
          top_id: leaders.map((node) => ids[node]),
          top_label: leaders.map((node) => labels[node]),
        }),
      },
      metrics: {
        nodes: graph.order,
        edges: graph.sources.length,
        triangles: corners.reduce((sum, count) => sum + count, 0) / 3,
        components: parts.sizes.length,
        communities: groups.sizes.length,
        modularity: groups.modularity,
      },
      warnings: graph.order > 0 ? [] : [NO_EDGES],
    };
  },
};

const NO_EDGES = {
  code: 'no-edges',
  message: 'These posts include no retweets, so there is no retweet network.',
};

/** Nodes are numbered in the order of their ids, so the order of the files changes nothing. */
function readGraph(data: Selection) {
  const pairs = [...retweetPairs(data)];
  const ids = [...new Set(pairs.flat())].sort();
  const nodeOf = new Map(ids.map((id, node) => [id, node]));
  const ends = (end: 0 | 1) => Uint32Array.from(pairs, (pair) => nodeOf.get(pair[end]) ?? 0);
  return { ids, graph: graphFromPairs(ids.length, ends(0), ends(1)) };
}
