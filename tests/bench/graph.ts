// The network analysis of a large edge list through the command line, and each measure beside
// graphology's on a graph that it can hold.
// Usage: npm run bench:graph -- [NODES] [NODES BESIDE GRAPHOLOGY]
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { csvChunks } from '../../core/export/csv.ts';
import { plantedGraph } from '../support/graphs.ts';
import { compareWithGraphology } from './graphology.ts';
import { MAIN, timed } from './timed.ts';

const EDGES_A_NODE = 5;
const ROOT = new URL('../../', import.meta.url);

/** Ids as long as Twitter's, in no relation to the order of the rows. */
function* rowsOf({ sources, targets }) {
  const id = (node) => `1${String(Math.imul(node, 0x9e3779b1) >>> 0).padStart(18, '0')}`;
  for (let edge = 0; edge < sources.length; edge++) yield [id(sources[edge]), id(targets[edge])];
}

async function runWhole(order, folder) {
  const [file, workspace] = [join(folder, 'edges.csv'), join(folder, 'edges.roost')];
  const graph = plantedGraph(order, EDGES_A_NODE * order);
  await pipeline(csvChunks(['source', 'target'], rowsOf(graph)), createWriteStream(file));
  const [[first, second]] = rowsOf(graph);
  const landmarks = [first, second];

  const options = ['--set', `landmarks=${landmarks}`, '--out', join(folder, 'out'), '--json'];
  const { printed } = timed('roost run FILE network --out', [
    MAIN,
    'run',
    file,
    'network',
    ...options,
  ]);
  const { metrics, tables, seconds } = JSON.parse(printed);
  console.log(`  of which the analysis ${seconds.toFixed(1)} s`, metrics, tables);

  timed('roost import', [MAIN, 'import', workspace, file]);
  const recipe = { analysis: 'network', params: { landmarks } };
  const input = JSON.stringify({ workspace, recipe, file: join(folder, 'result.sqlite') });
  const job = `const { TASKS } = await import('${new URL('core/engine/tasks.ts', ROOT)}');
    await TASKS.run(JSON.parse(process.argv[1]), () => {});`;
  timed('the window’s job, with its result file', ['--input-type=module', '--eval', job, input]);
}

const [order = 1_000_000, smallOrder = 100_000] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), 'roost-bench-'));
try {
  await runWhole(order, folder);
} finally {
  rmSync(folder, { recursive: true });
}
compareWithGraphology(smallOrder, EDGES_A_NODE);
