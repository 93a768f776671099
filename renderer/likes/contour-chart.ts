import * as Plot from '@observablehq/plot';
import { formatCount, formatNumber } from '../../core/contract/words.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';

export interface Axis {
  /** The coefficient's place in θ. */
  index: number;
  label: string;
}

export interface PathPoint {
  step: number;
  x: number;
  y: number;
}

export const CONTOUR_LEGEND: LegendEntry[] = [
  { label: 'Path', colour: COLOURS.accent, shape: 'line' },
  { label: 'Optimum', colour: COLOURS.good, shape: 'ring' },
  { label: 'Equal cost, others at optimum', colour: COLOURS.line, shape: 'line' },
];

const RINGS = 9;
const RING_POINTS = 96;

/**
 * With the other coefficients at the optimum, J − J* = δᵀHδ / 2, where H is the two coefficients'
 * part of G. So each contour is an ellipse along H's eigenvectors.
 */
function ellipses(h: [number, number, number], corners: number[][]): [number, number][][] {
  const [a, b, c] = h;
  const radius = Math.hypot((a - c) / 2, b);
  const steep = (a + c) / 2 + radius;
  const flat = Math.max((a + c) / 2 - radius, 1e-4 * steep);
  const angle = Math.atan2(2 * b, a - c) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const farthest = Math.max(...corners.map(([x, y]) => a * x * x + 2 * b * x * y + c * y * y));
  if (!(farthest > 0)) return [];
  return Array.from({ length: RINGS }, (_, ring) =>
    Array.from({ length: RING_POINTS + 1 }, (_, at) => {
      const size = (Math.sqrt(farthest) * (ring + 0.6)) / RINGS;
      const turn = (2 * Math.PI * at) / RING_POINTS;
      const u = (size * Math.cos(turn)) / Math.sqrt(steep);
      const v = (size * Math.sin(turn)) / Math.sqrt(flat);
      return [u * cos - v * sin, u * sin + v * cos];
    }),
  );
}

export function contourChart(fit: LikesFit, axes: Axis[], path: PathPoint[], now: PathPoint): Draw {
  const { gram, cross } = fit.problem.train;
  const [i, j] = axes.map(({ index }) => index);
  const best = { x: fit.problem.solution.optimum[i], y: fit.problem.solution.optimum[j] };
  // A runaway path would shrink all else to a dot, so it is allowed to leave the frame.
  const allowed =
    3 * (Math.hypot(...fit.start.map((at, k) => at - fit.problem.solution.optimum[k])) || 1);
  const near = path.filter(({ x, y }) => Math.hypot(x - best.x, y - best.y) <= allowed);
  const span = (key: 'x' | 'y') => {
    const values = [best, ...near].map((point) => point[key]);
    return [Math.min(...values), Math.max(...values)];
  };
  const played = [...path.filter(({ step }) => step < now.step), now];
  const stroke = fit.descent.stop === 'diverged' ? COLOURS.danger : COLOURS.accent;
  const describe = ({ step, x, y }: PathPoint) =>
    `Step ${formatCount(step)}\n${axes[0].label} ${formatNumber(x)}\n${axes[1].label} ${formatNumber(y)}`;

  return ({ width, height }) => {
    // Both axes have one scale, so that the path meets the contours at their true angle.
    const frame = { x: width - 64, y: height - 64 };
    const perPixel = (key: 'x' | 'y') => (span(key)[1] - span(key)[0]) / frame[key];
    const unit = 1.35 * Math.max(perPixel('x'), perPixel('y')) || 2 / frame.y;
    const [xs, ys] = (['x', 'y'] as const).map((key) => {
      const middle = (span(key)[0] + span(key)[1]) / 2;
      return [middle - (unit * frame[key]) / 2, middle + (unit * frame[key]) / 2];
    });
    const at = (row: number, column: number) => gram[row * cross.length + column];
    const corners = xs.flatMap((x) => ys.map((y) => [x - best.x, y - best.y]));
    const rings = ellipses([at(i, i), at(i, j), at(j, j)], corners).flatMap((ring, z) =>
      ring.map(([x, y]) => ({ x: x + best.x, y: y + best.y, z })),
    );
    const place = { x: 'x', y: 'y' };
    return {
      marginLeft: 44,
      clip: 'frame',
      x: { domain: xs, ticks: 5, label: `${axes[0].label} coefficient` },
      y: { domain: ys, ticks: 5, label: `${axes[1].label} coefficient` },
      marks: [
        Plot.line(rings, { ...place, z: 'z', fill: COLOURS.good, fillOpacity: 0.025 }),
        Plot.line(rings, { ...place, z: 'z', stroke: COLOURS.line, strokeWidth: 1 }),
        Plot.frame({ stroke: COLOURS.line }),
        Plot.line(path, { ...place, stroke, strokeOpacity: 0.2 }),
        Plot.line(played, { ...place, stroke, strokeWidth: 2 }),
        Plot.dot(played.slice(0, 12), { ...place, r: 2, fill: stroke }),
        Plot.dot([best], { ...place, r: 7, stroke: COLOURS.good }),
        Plot.dot([now], { ...place, r: 4.5, fill: stroke, stroke: COLOURS.surface }),
        Plot.tip(near, Plot.pointer({ ...TIP, ...place, title: describe, clip: false })),
      ],
    };
  };
}
