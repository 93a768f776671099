import { extname } from 'node:path';
import { isDirected } from '../core/contract/analyses/network.ts';
import type { Recipe } from '../core/contract/analysis.ts';
import { RoostError } from '../core/contract/errors.ts';
import type { GraphFormat } from '../core/contract/network-view.ts';
import type { Result } from '../core/contract/result.ts';
import { columnOf, rowCount, rowsOf } from '../core/contract/table.ts';
import { formatCount } from '../core/contract/words.ts';
import { writeGraphFile } from '../core/export/graph-file.ts';
import type { Pseudonymiser } from '../core/export/pseudonyms/pseudonymiser.ts';
import { graphFromIds } from '../core/graph/from-tables.ts';
import { drawnPart } from '../core/graph/layout/drawn-part.ts';
import { layOut } from '../core/graph/layout/layout.ts';
import type { LayoutFrame } from '../core/graph/layout/layout.ts';
import { radiiFor } from '../core/graph/layout/radii.ts';
import type { Subgraph } from '../core/graph/subgraph.ts';
import { tidyOnInterrupt } from './interrupt.ts';
import { showProgress, tellWarnings } from './output.ts';

/** As the window's light theme colours the largest communities, and the rest. */
const COLOURS = [0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x6f4e9c, 0x9c9a1c];
const OTHER_COLOUR = 0xa9adb9;

/** Checks the call before any work is done, and gives the function that saves the result. */
export function graphSaver(path: string, { analysis }: Recipe) {
  if (analysis !== 'network') {
    throw new RoostError('usage', `${analysis} gives no graph.`, 'Use --graph with network.');
  }
  const format = extname(path).slice(1).toLowerCase();
  if (format === 'gexf' || format === 'graphml') {
    return (result: Result, pseudonymiser: Pseudonymiser | null = null) =>
      save(path, format, result, pseudonymiser);
  }
  const hint = 'End the name in .gexf or .graphml.';
  throw new RoostError('usage', `The name ${path} does not say which format to write.`, hint);
}

async function save(
  path: string,
  format: GraphFormat,
  { tables, params }: Result,
  pseudonymiser: Pseudonymiser | null,
): Promise<void> {
  const { nodes, edges, communities } = tables;
  const graph = graphFromIds(columnOf(nodes, 'id'), rowsOf(edges), rowCount(edges));
  const [coreOf, communityOf, inDegree] = ['core', 'community', 'in_degree'].map((name) =>
    Uint32Array.from(columnOf(nodes, name), Number),
  );
  const part = drawnPart(graph, coreOf);
  const drawn = draw(part, communityOf, inDegree, Number(params.seed));
  const positions = new Float32Array(2 * graph.order).fill(NaN);
  const radii = new Float32Array(graph.order).fill(drawn.radii.reduce((a, b) => Math.min(a, b), 1));
  part.nodes.forEach((node, at) => {
    positions.set(drawn.positions.subarray(2 * at, 2 * at + 2), 2 * node);
    radii[node] = drawn.radii[at];
  });
  if (part.graph.order < graph.order) {
    const message = `Only the ${formatCount(part.graph.order)} nodes of the core have positions.`;
    tellWarnings([{ code: 'partly-drawn', message }]);
  }

  tidyOnInterrupt();
  showProgress(`Writing ${path}`, null);
  await writeGraphFile(
    path,
    format,
    { nodes, graph, isDirected: isDirected(params) },
    {
      positions,
      radii,
      colours: communityOf.map((community) => COLOURS.at(community) ?? OTHER_COLOUR),
      communityNames: Array.from(columnOf(communities, 'name'), String),
      kept: null,
    },
    pseudonymiser,
  );
}

function draw(part: Subgraph, communityOf: Uint32Array, inDegree: Uint32Array, seed: number) {
  const radii = radiiFor(part.nodes.map((node) => inDegree[node]));
  const communities = part.nodes.map((node) => communityOf[node]);
  let last: LayoutFrame | undefined;
  for (last of layOut(part.graph, communities, radii, seed)) {
    showProgress('Laying out the graph', last.progress);
  }
  return { radii, positions: last?.positions() ?? new Float32Array() };
}
