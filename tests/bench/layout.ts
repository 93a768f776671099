// ForceAtlas2 beside graphology's, from one start, with the same forces and as many steps.
// Usage: npm run bench:layout -- [EDGE LIST] [STEPS]
import forceAtlas2 from 'graphology-layout-forceatlas2';
import { runRecipe } from '../../core/analyses/registry.ts';
import { graphFromPairs } from '../../core/graph/graph.ts';
import { ForceAtlas, massesOf } from '../../core/graph/layout/force-atlas.ts';
import { layOut } from '../../core/graph/layout/layout.ts';
import { radiiFor } from '../../core/graph/layout/radii.ts';
import { importFiles } from '../../core/ingest/import-files.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { createWorkspace } from '../../core/store/workspace.ts';
import { directedCopy } from '../support/graphs.ts';
import { layoutQuality } from '../support/layout-quality.ts';
import { realFile } from '../support/real-data.ts';

const file = process.argv[2] ?? realFile('graphs/political-retweets.edges.gz');
const steps = Number(process.argv[3] ?? 300);

const db = createWorkspace('');
await importFiles(db, [file], () => {}, { as: 'edges' });
const { tables } = runRecipe(db, { analysis: 'network', params: {} }, () => {}).result;
const column = (table, name) => tables[table].find((one) => one.name === name).values;
const nodeOf = new Map(column('nodes', 'id').map((id, node) => [id, node]));
const ends = (name) => column('edges', name).map((id) => nodeOf.get(id));
const graph = graphFromPairs(nodeOf.size, ends('source'), ends('target'));

const random = seededRandom(42);
const scattered = () => Float64Array.from({ length: graph.order }, () => 1000 * (random() - 0.5));
const start = { x: scattered(), y: scattered() };
const inTurns = (at) => Array.from({ length: graph.order }, (_, node) => at(node)).flat();

function report(label, count, draw) {
  const started = performance.now();
  const positions = draw();
  const each = (performance.now() - started) / count;
  const { edgeLength, nearer } = layoutQuality(graph, positions);
  const quality = `edge length ${edgeLength.toFixed(3)}, neighbour nearer ${nearer.toFixed(3)}`;
  console.log(`${label}: ${each.toFixed(1)} ms a step, ${quality}`);
  return each;
}

console.log(`${graph.order} nodes, ${graph.sources.length} edges, ${steps} steps`);
const copy = directedCopy(graph);
copy.updateEachNodeAttributes((node) => ({ x: start.x[node], y: start.y[node] }));
const settings = forceAtlas2.inferSettings(copy);
const theirs = report('graphology, its own inferred settings', steps, () => {
  const placed = forceAtlas2(copy, { iterations: steps, settings });
  return inTurns((node) => [placed[node].x, placed[node].y]);
});

const ours = report('Roost, the same forces', steps, () => {
  const bodies = { ...start, mass: massesOf(graph) };
  const forces = { repulsion: settings.scalingRatio, gravity: settings.gravity, aspect: 1 };
  const simulation = new ForceAtlas(graph, bodies, forces);
  for (let step = 0; step < steps; step++) simulation.step();
  return inTurns((node) => [bodies.x[node], bodies.y[node]]);
});
console.log(`Roost is ${(theirs / ours).toFixed(1)} times as fast.`);

const started = performance.now();
const radii = radiiFor(column('nodes', 'in_degree'));
const frames = [...layOut(graph, column('nodes', 'community'), radii, 42)];
const { edgeLength, nearer } = layoutQuality(graph, frames.at(-1).positions());
console.log(
  `The window's whole layout: ${((performance.now() - started) / 1000).toFixed(1)} s, ` +
    `edge length ${edgeLength.toFixed(3)}, neighbour nearer ${nearer.toFixed(3)}`,
);
