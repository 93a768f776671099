import type { Graph } from '../../../core/graph/graph.ts';
import type { Project } from './scene.ts';

/** How many pixels from an edge a click may fall. */
const REACH = 4;

type Extent = [number, number];

/** Of the nodes that have a place. With none, each extent runs backwards. */
export function boundsOf(nodes: Iterable<number>, positions: Float32Array, radii?: Float32Array) {
  const [x, y]: Extent[] = [0, 1].map((axis) => {
    const extent: Extent = [Infinity, -Infinity];
    for (const node of nodes) {
      const value = positions[2 * node + axis];
      const radius = radii?.[node] ?? 0;
      if (value - radius < extent[0]) extent[0] = value - radius;
      if (value + radius > extent[1]) extent[1] = value + radius;
    }
    return extent;
  });
  return { x, y };
}

export function nearestEdge(
  { sources, targets }: Graph,
  edges: Iterable<number>,
  project: Project,
  { x, y }: { x: number; y: number },
): number | null {
  let nearest = null;
  let least = REACH;
  for (const edge of edges) {
    const [from, to] = [project(sources[edge]), project(targets[edge])];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const along = ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy);
    if (!(along >= 0 && along <= 1)) continue;
    const distance = Math.hypot(from.x + along * dx - x, from.y + along * dy - y);
    if (distance < least) [nearest, least] = [edge, distance];
  }
  return nearest;
}
