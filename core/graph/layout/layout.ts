import { seededRandom } from '../../ml/random.ts';
import { components } from '../components.ts';
import type { Graph } from '../graph.ts';
import { rankGroups } from '../groups.ts';
import type { Groups } from '../groups.ts';
import { splitGraph } from '../subgraph.ts';
import { cohesion } from './cohesion.ts';
import { firstPositions } from './first-positions.ts';
import { ForceAtlas } from './force-atlas.ts';
import { packInColumns } from './pack.ts';
import { separate } from './separate.ts';
import { levelled, shapeOf } from './shape.ts';
import type { Shape } from './shape.ts';

const FORCES = { repulsion: 10, gravity: 0.18 };
const COHESION = 0.16;
const STEPS = { small: 80, large: 400, separating: 60 };
export const MOST_SMALL_NODES = 100;
/** The last share of the steps, over which movement dies away. */
const COOLING = 0.25;
/** The largest component may be this much wider than it is tall. */
const WIDEST = 1.8;
const WIDENING = 0.55;
/** An edge between two communities pulls with this share of its strength. */
const ACROSS = 0.5;

export interface LayoutFrame {
  /** From 0 to 1. */
  progress: number;
  /** x and y by turns. It costs a pass over the nodes, so call it only for frames that are shown. */
  positions: () => Float32Array;
}

/**
 * Lays out each component by itself with ForceAtlas2, packs them, and parts overlapping nodes.
 * Gives a frame for each step, and ends by itself. The same graph and seed always give the same frames.
 */
export function* layOut(
  graph: Graph,
  communityOf: ArrayLike<number>,
  radii: Float32Array,
  seed: number,
): Generator<LayoutFrame> {
  if (graph.order === 0) return;
  const random = seededRandom(seed);
  const parts = splitGraph(withPulls(graph, communityOf), components(graph)).map((part, at) => {
    const { nodes } = part;
    // The largest component takes the width that the others leave.
    const aspect = at === 0 ? 1 + WIDENING * (nodes.length / graph.order) ** 2 : 1;
    const forces = { ...FORCES, aspect };
    const groups = localGroups(Array.from(nodes, (node) => communityOf[node]));
    const bodies = firstPositions(part.graph, groups, forces, random);
    const simulation = new ForceAtlas(
      part.graph,
      bodies,
      forces,
      cohesion(bodies, groups, COHESION),
    );
    return { nodes, bodies, simulation, shape: null as Shape | null };
  });
  const advance = (part: (typeof parts)[number], progress: number) => {
    part.simulation.step(Math.min(1, (1 - progress) / COOLING));
    part.shape = null;
  };
  const animated = parts.filter(({ nodes }, at) => at === 0 || nodes.length > MOST_SMALL_NODES);
  for (const part of parts.slice(animated.length)) {
    for (let step = 0; step < STEPS.small; step++) advance(part, step / STEPS.small);
    part.shape = shapeOf(levelled(part.bodies));
  }

  const boxes = packInColumns(parts.map(({ nodes }) => nodes.length));
  const positions = () => {
    const all = new Float32Array(2 * graph.order);
    parts.forEach((part, at) => {
      const { points, width, height } = (part.shape ??= shapeOf(part.bodies));
      const { x, y, side } = boxes[at];
      // The margin keeps neighbours apart, and is a larger share of a small box.
      const room = side * (1 - 0.7 / Math.cbrt(part.nodes.length));
      const scale = room / (Math.max(width / (at === 0 ? WIDEST : 1), height) || 1);
      const shift = at === 0 ? Math.max(0, (scale * width - room) / 2) : 0;
      part.nodes.forEach((node, member) => {
        all[2 * node] = x - shift + scale * points[2 * member];
        all[2 * node + 1] = y + scale * points[2 * member + 1];
      });
    });
    return all;
  };

  const steps = STEPS.large + STEPS.separating;
  for (let step = 0; step < STEPS.large; step++) {
    for (const part of animated) advance(part, step / STEPS.large);
    yield { progress: (step + 1) / steps, positions };
  }
  const settled = positions();
  for (let step = STEPS.large; step < steps; step++) {
    separate(settled, radii);
    yield { progress: (step + 1) / steps, positions: () => settled.slice() };
  }
}

/** Weights count by their logarithm, so that one heavy edge does not pull its ends together. */
function withPulls(graph: Graph, communityOf: ArrayLike<number>): Graph {
  const weights = graph.weights.map((weight, edge) => {
    const isInside = communityOf[graph.sources[edge]] === communityOf[graph.targets[edge]];
    return (1 + Math.log(Math.max(1, weight))) * (isInside ? 1 : ACROSS);
  });
  return { ...graph, weights };
}

function localGroups(labels: number[]): Groups {
  const numberOf = new Map([...new Set(labels)].map((label, at) => [label, at]));
  return rankGroups(Uint32Array.from(labels, (label) => numberOf.get(label) ?? 0));
}
