import { COLOURS } from '../../charts/colours.ts';
import { edgeOpacity, edgeWidening } from './scene.ts';
import type { Highlight, Project, Scene, Shown, Viewpoint } from './scene.ts';

/** One thing to draw, on a canvas or in a file alike. */
export type Mark = { colour: string; opacity: number } & (
  | { shape: 'line'; points: number[]; width: number }
  | { shape: 'polygon'; points: number[] }
  | {
      shape: 'disc';
      x: number;
      y: number;
      radius: number;
      ring?: { colour: string; width: number };
    }
);

const VEIL = 0.84;
const ARROW = 6;
const MOST_ARROWS = 400;
const ANCHOR_RING = { colour: COLOURS.ink, width: 2 };
/** Sets a hub off from a crowd of its own colour. */
const HUB = { ring: { colour: COLOURS.surface, width: 1 }, leastRadius: 2.5, most: 300 };

/** All that sigma draws, for a file. What lies outside the view is left out. */
export function* wholeMarks(scene: Scene, shown: Shown, view: Viewpoint): Generator<Mark> {
  const { graph, palette, classOf } = scene;
  const misses = (a: number, b: number, end: number, margin = 0) =>
    Math.max(a, b) < -margin || Math.min(a, b) > end + margin;
  for (const edge of scene.edges.filter((edge) => shown.edges[edge] === 1)) {
    const [from, to] = [view.project(graph.sources[edge]), view.project(graph.targets[edge])];
    if (misses(from.x, to.x, view.width) || misses(from.y, to.y, view.height)) continue;
    const colour = palette[classOf[graph.targets[edge]]];
    const opacity = edgeOpacity(scene, shown, edge);
    const width = 0.8 * edgeWidening(shown, edge);
    yield { shape: 'line', points: [from.x, from.y, to.x, to.y], width, colour, opacity };
  }
  for (const node of scene.ranked.filter((node) => shown.nodes[node] === 1).reverse()) {
    const mark = disc(scene, node, view.project);
    const { x, y, radius } = mark;
    if (!misses(x, x, view.width, radius) && !misses(y, y, view.height, radius)) yield mark;
  }
}

/** A veil with the highlighted part above it, and the nodes to label in their order. */
export function overlayOf(
  scene: Scene,
  shown: Shown,
  highlight: Highlight | null,
  view: Viewpoint,
) {
  if (!highlight) {
    const labelled = scene.ranked.filter((node) => shown.nodes[node] === 1);
    const hubs = Array.from(labelled.subarray(0, HUB.most), (node) =>
      disc(scene, node, view.project),
    );
    const marks = hubs.filter(({ radius }) => radius >= HUB.leastRadius).reverse();
    return { marks: marks.map((hub): Mark => ({ ...hub, ring: HUB.ring })), view, labelled };
  }
  const { anchors, edges } = highlight;
  const bySize = [...highlight.nodes].sort((a, b) => scene.radii[b] - scene.radii[a]);
  const nodes = [...new Set([...anchors, ...bySize])].filter((node) => scene.radii[node] > 0);
  const least = Math.min(3.5, 30 / Math.sqrt(nodes.length));
  const project: Project = (node) => {
    const { x, y, radius } = view.project(node);
    return { x, y, radius: Math.max(radius, anchors.includes(node) ? 5 : least) };
  };
  const { width, height } = view;
  const corners = [0, 0, width, 0, width, height, 0, height];
  const marks: Mark[] = [
    { shape: 'polygon', points: corners, colour: COLOURS.surface, opacity: VEIL },
    ...edgeMarks(scene, edges, project),
    ...[...nodes].reverse().map((node) => ({
      ...disc(scene, node, project),
      ring: anchors.includes(node) ? ANCHOR_RING : nodes.length > HUB.most ? undefined : HUB.ring,
    })),
  ];
  return { marks, view: { width, height, project }, labelled: nodes };
}

function disc({ palette, classOf }: Scene, node: number, project: Project) {
  return { shape: 'disc', ...project(node), colour: palette[classOf[node]], opacity: 1 } as const;
}

function* edgeMarks(
  { graph, isDirected }: Scene,
  edges: number[],
  project: Project,
): Generator<Mark> {
  const ink = {
    colour: COLOURS.ink,
    opacity: Math.min(0.7, Math.max(0.1, 2.5 / Math.sqrt(edges.length))),
  };
  const width = edges.length > 30 ? 0.75 : 1.25;
  for (const edge of edges) {
    const [from, to] = [project(graph.sources[edge]), project(graph.targets[edge])];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    if (!(length > to.radius)) continue;
    yield { shape: 'line', points: [from.x, from.y, to.x, to.y], width, ...ink };
    const hasRoom = length > to.radius + from.radius + 3 * ARROW;
    if (!isDirected || edges.length > MOST_ARROWS || !hasRoom) continue;
    // Near the middle, since arrows at a hub would pile up. Just past it, so that two can face apart.
    const [alongX, alongY] = [
      (ARROW * (to.x - from.x)) / length,
      (ARROW * (to.y - from.y)) / length,
    ];
    const [x, y] = [(from.x + to.x + alongX) / 2, (from.y + to.y + alongY) / 2];
    const [sideX, sideY] = [-alongY / 2.4, alongX / 2.4];
    const points = [x + alongX, y + alongY, x + sideX, y + sideY, x - sideX, y - sideY];
    yield { shape: 'polygon', points, ...ink };
  }
}
