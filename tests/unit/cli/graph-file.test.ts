import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Graph from 'graphology';
import gexf from 'graphology-gexf';
import { expect, test } from 'vitest';
import { expectFailure, roost } from '../../support/command-line.ts';
import { edgeList } from '../../support/networks.ts';
import { scratchFile } from '../../support/tweets.ts';

const ties = () => scratchFile(edgeList('a,b,1 b,c,2 c,a,1 d,e,1'), 'ties.csv');

test('--graph saves the network with a place for every node, coloured by community', async () => {
  const { folder } = await roost('run', ties(), 'network', '--graph', 'out.GEXF');
  const graph = gexf.parse(Graph, readFileSync(join(folder, 'out.GEXF'), 'utf8'));
  const distinct = (read) => new Set(graph.mapNodes((_, node) => read(node))).size;
  expect([graph.order, graph.size]).toEqual([5, 4]);
  expect(distinct(({ x, y }) => `${x} ${y}`)).toBe(5);
  expect(distinct(({ color }) => color)).toBe(2);
  expect(graph.getNodeAttributes('e')).toMatchObject({ core: 1, community_name: 'Around e' });
});

test('--graph is a wrong call with another ending or another analysis', async () => {
  await expectFailure(['run', ties(), 'network', '--graph', 'out.xml'], 2, '.gexf or .graphml');
  await expectFailure(['run', ties(), 'likes', '--graph', 'out.gexf'], 2, 'gives no graph');
});
