import { groupPairs } from '../graph.ts';

/** The clear space around a node, as a share of the smallest radius. */
const PADDING = 0.6;

/**
 * One round of pushing overlapping discs apart, the larger moving less. Each pair is found by its
 * larger disc, on a grid as fine as the small ones. `points` holds x and y by turns.
 */
export function separate(points: Float32Array, radii: Float32Array): void {
  const gap = PADDING * radii.reduce((least, radius) => Math.min(least, radius), Infinity);
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  points.forEach((value, at) => {
    low[at % 2] = Math.min(low[at % 2], value);
    high[at % 2] = Math.max(high[at % 2], value);
  });
  const cell = Math.max(high[0] - low[0], high[1] - low[1], gap) / (2 * Math.sqrt(radii.length));
  const [columns, rows] = [0, 1].map((axis) => Math.floor((high[axis] - low[axis]) / cell) + 1);
  const column = (x: number) => Math.max(0, Math.min(columns - 1, Math.floor((x - low[0]) / cell)));
  const row = (y: number) => Math.max(0, Math.min(rows - 1, Math.floor((y - low[1]) / cell)));
  const nodes = new Uint32Array(radii.length).map((_, node) => node);
  const cells = nodes.map((node) => row(points[2 * node + 1]) * columns + column(points[2 * node]));
  const { offsets, neighbours } = groupPairs(columns * rows, cells, nodes);

  for (const node of nodes) {
    const reach = 2 * radii[node] + gap;
    const left = column(points[2 * node] - reach);
    const right = column(points[2 * node] + reach);
    const last = row(points[2 * node + 1] + reach);
    for (let line = row(points[2 * node + 1] - reach); line <= last; line++) {
      const end = offsets[line * columns + right + 1];
      for (let at = offsets[line * columns + left]; at < end; at++) {
        const other = neighbours[at];
        const isSmaller =
          radii[other] < radii[node] || (radii[other] === radii[node] && other < node);
        if (isSmaller) pushApart(points, radii, node, other, gap);
      }
    }
  }
}

function pushApart(points: Float32Array, radii: Float32Array, a: number, b: number, gap: number) {
  const dx = points[2 * b] - points[2 * a];
  const dy = points[2 * b + 1] - points[2 * a + 1];
  const wanted = radii[a] + radii[b] + gap;
  if (dx * dx + dy * dy >= wanted * wanted) return;
  const distance = Math.sqrt(dx * dx + dy * dy);
  // Two nodes on one spot part in a direction that their numbers give.
  const alongX = distance > 0 ? dx / distance : Math.cos(b);
  const alongY = distance > 0 ? dy / distance : Math.sin(b);
  const overlap = wanted - distance;
  const share = radii[a] ** 2 / (radii[a] ** 2 + radii[b] ** 2);
  points[2 * b] += share * overlap * alongX;
  points[2 * b + 1] += share * overlap * alongY;
  points[2 * a] -= (1 - share) * overlap * alongX;
  points[2 * a + 1] -= (1 - share) * overlap * alongY;
}
