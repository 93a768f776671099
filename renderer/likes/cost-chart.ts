import * as Plot from '@observablehq/plot';
import { formatCount, formatNumber } from '../../core/contract/words.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { decades, formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { costAt, curveOf, runaway } from './curves.ts';
import type { CostPoint } from './curves.ts';
import type { PinnedRun } from './pins.ts';

export function costLegend({ problem, descent }: LikesFit, pins: PinnedRun[]): LegendEntry[] {
  const entries: (LegendEntry | false)[] = [
    { label: 'Train', colour: COLOURS.accent, shape: 'line' },
    problem.test !== null && { label: 'Test', colour: COLOURS.second, shape: 'line' },
    problem.test !== null && {
      label: 'Guess the mean, on the test posts',
      colour: COLOURS.second,
      shape: 'dashed',
    },
    descent.stop === 'diverged' && { label: 'Diverges', colour: COLOURS.danger, shape: 'dashed' },
    ...pins.map(({ label, colour, curve }) => !!curve && { label, colour, shape: 'line' as const }),
  ];
  return entries.filter((entry) => entry !== false);
}

const RUNAWAY_ROOM = 100;

/** The axes hold still while a slider moves, except to make room for a divergence. */
function costAxis({ problem, descent }: LikesFit, pins: PinnedRun[]) {
  const ends = pins.flatMap(({ curve }) => (curve ? [curve[0], curve[curve.length - 1]] : []));
  const start = costAt(descent, 0);
  const known = [start.train, start.test, problem.solution.cost, problem.baselineCost]
    .concat(problem.testOptimumCost ?? NaN, problem.testBaselineCost ?? NaN)
    .filter(Number.isFinite);
  const low = Math.min(...known, ...ends.map(({ train }) => train));
  const high = Math.max(...known) * (descent.stop === 'diverged' ? RUNAWAY_ROOM : 1);
  if (low > 0 && high / low > 6 && high / low < 1e6) {
    const reach = high / low;
    return { type: 'log' as const, domain: [low / reach ** 0.16, high * reach ** 0.12] };
  }
  const span = high - low || 1;
  return { type: 'linear' as const, domain: [Math.max(0, low - 0.16 * span), high + 0.12 * span] };
}

export function costChart(fit: LikesFit, pins: PinnedRun[], step: number): Draw {
  const { problem, descent, settings } = fit;
  const axis = costAxis(fit, pins);
  const [floor, ceiling] = axis.domain;
  const curve = curveOf(descent);
  const now = costAt(descent, step);
  const played = [...curve.filter((point) => point.step < step), now];
  const diverged = descent.stop === 'diverged' && step === descent.iterations;
  // A cost far off the chart still has to be a number that can be drawn.
  const bounded = (cost: number) => Math.max(floor / 1e3, Math.min(ceiling * 1e3, cost));

  const line = (points: CostPoint[], series: 'train' | 'test', options: Plot.LineOptions) =>
    Plot.line(points, {
      x: 'step',
      y: (point: CostPoint) => bounded(point[series]),
      strokeWidth: 2,
      clip: 'frame',
      ...options,
    });
  const series = (name: 'train' | 'test', stroke: string) => [
    step < descent.iterations ? line(curve, name, { stroke, strokeOpacity: 0.2 }) : null,
    line(played, name, { stroke, className: `${name}-cost` }),
    now[name] >= floor && now[name] <= ceiling
      ? Plot.dot([now], { x: 'step', y: name, r: 4, fill: stroke, stroke: COLOURS.surface })
      : null,
  ];
  // One label sits above its line and one below, since the two lines can all but coincide.
  const level = (name: string, cost: number, colour: string, dy: number) => [
    Plot.ruleY([cost], { stroke: colour, strokeDasharray: '4 3' }),
    Plot.text([cost], {
      y: Number,
      text: () => `${name} ${formatNumber(cost, 4)}`,
      frameAnchor: 'right',
      fill: colour,
      stroke: COLOURS.surface,
      dy,
    }),
  ];
  const describe = ({ step, train, test }: CostPoint) =>
    `Step ${formatCount(step)}\nTrain ${formatNumber(train, 5)}` +
    (Number.isNaN(test) ? '' : `\nTest ${formatNumber(test, 5)}`);

  return () => ({
    x: {
      type: 'symlog',
      domain: [0, settings.maxIterations],
      ticks: decades(settings.maxIterations),
      tickFormat: formatCompact,
      label: 'Steps (log scale)',
      grid: true,
    },
    y: {
      ...axis,
      ticks: axis.type === 'log' ? logTicks(floor, ceiling) : 5,
      tickFormat: (cost: number) => formatNumber(cost, 6),
      label: axis.type === 'log' ? 'Cost (log scale)' : 'Cost',
      grid: true,
    },
    marginLeft: Math.max(44, 12 + 7 * formatNumber(ceiling, 4).length),
    marks: [
      level('Guess the mean', problem.baselineCost, COLOURS.soft, -8),
      Plot.ruleY(problem.testBaselineCost === null ? [] : [problem.testBaselineCost], {
        stroke: COLOURS.second,
        strokeDasharray: '4 3',
      }),
      level('Optimum', problem.solution.cost, COLOURS.good, 9),
      pins.map((pin) => pin.curve && line(pin.curve, 'train', { stroke: pin.colour })),
      problem.test && series('test', COLOURS.second),
      series('train', diverged ? COLOURS.danger : COLOURS.accent),
      line(diverged ? runaway(fit, ceiling) : [], 'train', {
        stroke: COLOURS.danger,
        strokeDasharray: '4 3',
      }),
      Plot.ruleX(curve, Plot.pointerX({ x: 'step', stroke: COLOURS.line })),
      Plot.tip(
        curve,
        Plot.pointerX({
          ...TIP,
          x: 'step',
          y: ({ train }: CostPoint) => Math.max(floor, Math.min(ceiling, train)),
          title: describe,
        }),
      ),
    ],
  });
}

function logTicks(low: number, high: number): number[] {
  const multiples = high / low > 300 ? [1] : [1, 2, 5];
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); power <= Math.log10(high); power++) {
    ticks.push(...multiples.map((multiple) => Number(`${multiple}e${power}`)));
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}
