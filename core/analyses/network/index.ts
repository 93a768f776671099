import { networkSpec } from '../../contract/analyses/network.ts';
import type { NetworkParams } from '../../contract/analyses/network.ts';
import { RoostError } from '../../contract/errors.ts';
import { tableOf } from '../../contract/table.ts';
import type { Analysis } from '../descriptor.ts';
import { communityTable } from './community-table.ts';
import { graphOfCoordination } from './from-coordination.ts';
import { chooseEdgeList, graphOfEdgeList } from './from-edge-list.ts';
import { graphOfPosts } from './from-posts.ts';
import { measure } from './measures.ts';
import { routes } from './routes.ts';
import { pick } from './source.ts';

export const network: Analysis<NetworkParams> = {
  ...networkSpec,

  run(data, given, context) {
    if (!given.from !== !given.to) {
      throw new RoostError('usage', 'A path needs two ends.', 'Give both from and to, or neither.');
    }
    const { progress } = context;
    const list = chooseEdgeList(data.db, given.edges);
    const params = { ...given, edges: list?.name ?? null };
    progress(list ? `Reading ${list.name}` : 'Reading the posts', 0);
    const source = list
      ? graphOfEdgeList(data, list, progress)
      : params.kind === 'coordination'
        ? graphOfCoordination(data, params, context)
        : graphOfPosts(data, params.kind, params.countRetweets, progress);
    const { ids, labels, graph, edgePosts } = source;
    const measures = measure(graph, params, context);
    progress('Finding paths', 0.8);
    const found = routes(data, source, params);
    progress('Naming the communities', 0.82);
    const communities = communityTable(data, source, measures);

    return {
      params,
      tables: {
        nodes: tableOf({ id: ids, label: labels, ...measures.columns, ...source.columns }),
        edges: tableOf({
          source: pick(ids, graph.sources),
          target: pick(ids, graph.targets),
          weight: graph.weights,
        }),
        ...(edgePosts && { edge_posts: edgePosts }),
        ...found.tables,
        communities,
      },
      metrics: { ...measures.metrics, ...found.metrics },
      warnings: [...source.warnings, ...found.warnings, ...measures.warnings],
    };
  },
};
