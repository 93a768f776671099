import type { Bodies } from './repulsion.ts';

export interface Shape {
  /** x and y by turns, centred on the origin. */
  points: Float64Array;
  width: number;
  height: number;
}

/** Past this share of the nodes, distance from the centre is compressed. */
const CORE_SHARE = 0.97;

function centred(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value - mean);
}

/** Turns the direction in which the nodes spread most to the horizontal. */
export function levelled(bodies: Bodies): Bodies {
  const [x, y] = [centred(bodies.x), centred(bodies.y)];
  const difference = x.reduce((sum, across, node) => sum + across ** 2 - y[node] ** 2, 0);
  const product = x.reduce((sum, across, node) => sum + across * y[node], 0);
  const angle = Math.atan2(2 * product, difference) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: x.map((across, node) => across * cos + y[node] * sin),
    y: y.map((up, node) => up * cos - x[node] * sin),
    mass: bodies.mass,
  };
}

/** Draws stray chains in so that they do not shrink the rest. */
export function shapeOf(bodies: Bodies): Shape {
  const [x, y] = [centred(bodies.x), centred(bodies.y)];
  const radii = x.map((across, node) => Math.sqrt(across ** 2 + y[node] ** 2));
  const edge = radii.slice().sort()[Math.floor(CORE_SHARE * radii.length)];
  const points = new Float64Array(2 * x.length);
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  radii.forEach((radius, node) => {
    const beyond = (radius - edge) / (0.15 * edge);
    const scale = beyond > 0 && edge > 0 ? (edge * (1 + 0.15 * Math.tanh(beyond))) / radius : 1;
    points[2 * node] = scale * x[node];
    points[2 * node + 1] = scale * y[node];
  });
  points.forEach((value, at) => {
    low[at % 2] = Math.min(low[at % 2], value);
    high[at % 2] = Math.max(high[at % 2], value);
  });
  return {
    points: points.map((value, at) => value - (low[at % 2] + high[at % 2]) / 2),
    width: high[0] - low[0],
    height: high[1] - low[1],
  };
}
