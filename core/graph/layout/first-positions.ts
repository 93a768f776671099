import type { Random } from '../../ml/random.ts';
import type { Graph } from '../graph.ts';
import type { Groups } from '../groups.ts';
import { ForceAtlas, massesOf } from './force-atlas.ts';
import type { ForceSettings } from './force-atlas.ts';
import type { Bodies } from './repulsion.ts';

const COARSE_STEPS = 120;

/**
 * Lays out the communities as single heavy nodes, and scatters each one's members around it. From a
 * random start, a large graph would stay tangled.
 */
export function firstPositions(
  graph: Graph,
  groups: Groups,
  settings: ForceSettings,
  random: Random,
): Bodies {
  const mass = massesOf(graph);
  const { coarse, groupMass } = contract(graph, groups, mass);
  const scatter = (amount: number) => {
    const radius = Math.sqrt(settings.repulsion * amount * random());
    const angle = 2 * Math.PI * random();
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };

  const total = groupMass.reduce((sum, one) => sum + one, 0);
  const centres = { x: groupMass.slice(), y: groupMass.slice(), mass: groupMass };
  for (let group = 0; group < coarse.order; group++) {
    [centres.x[group], centres.y[group]] = scatter(total);
  }
  const simulation = new ForceAtlas(coarse, centres, settings);
  for (let step = 0; step < COARSE_STEPS && coarse.order > 1; step++) simulation.step();

  const bodies = { x: mass.slice(), y: mass.slice(), mass };
  groups.groupOf.forEach((group, node) => {
    const [x, y] = scatter(groupMass[group]);
    bodies.x[node] = centres.x[group] + x;
    bodies.y[node] = centres.y[group] + y;
  });
  return bodies;
}

function contract(graph: Graph, { groupOf, sizes }: Groups, mass: Float64Array) {
  const groupMass = new Float64Array(sizes.length);
  groupOf.forEach((group, node) => (groupMass[group] += mass[node]));

  const between = new Map<number, number>();
  graph.weights.forEach((weight, edge) => {
    const [from, to] = [groupOf[graph.sources[edge]], groupOf[graph.targets[edge]]];
    const pair = from * sizes.length + to;
    if (from !== to) between.set(pair, (between.get(pair) ?? 0) + weight);
  });
  const coarse = {
    order: sizes.length,
    sources: Uint32Array.from(between.keys(), (pair) => Math.floor(pair / sizes.length)),
    targets: Uint32Array.from(between.keys(), (pair) => pair % sizes.length),
    weights: Float64Array.from(between.values()),
  };
  return { coarse, groupMass };
}
