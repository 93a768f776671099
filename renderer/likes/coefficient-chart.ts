import * as Plot from '@observablehq/plot';
import { featureLabel } from '../../core/contract/analyses/likes-features.ts';
import { formatNumber } from '../../core/contract/words.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { intervalsOf } from '../../core/ml/likes/tables.ts';
import { COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { scaleName } from './finding.ts';

export const COEFFICIENT_LEGEND: LegendEntry[] = [
  { label: 'At this step', colour: COLOURS.accent, shape: 'dot' },
  { label: 'Optimum, with its 95% interval', colour: COLOURS.good, shape: 'line' },
];

export function coefficientChart({ problem, start }: LikesFit, theta: Float64Array): Draw {
  const intervals = intervalsOf(problem);
  const rows = problem.features
    .map(({ name }, at) => ({
      name,
      ...intervals[at + 1],
      start: start[at + 1],
      now: theta[at + 1],
      optimum: problem.solution.optimum[at + 1],
    }))
    .sort((a, b) => Math.abs(b.optimum) - Math.abs(a.optimum));
  type Row = (typeof rows)[number];
  const reach = rows.flatMap((row) => [row.low, row.high, row.start, row.optimum]);
  const known = [0, ...reach.filter(Number.isFinite)];
  const margin = 0.06 * (Math.max(...known) - Math.min(...known)) || 1;
  const [least, most] = [Math.min(...known) - margin, Math.max(...known) + margin];
  // A coefficient that has run off the chart is an arrow at its edge.
  const isInView = ({ now }: Row) => now >= least && now <= most;
  const describe = ({ name, now, optimum, low, high }: Row) =>
    `${featureLabel(name)}\nAt this step ${formatNumber(now)}\nOptimum ${formatNumber(optimum)}\n` +
    (Number.isNaN(low) ? 'No interval' : `95%: ${formatNumber(low)} to ${formatNumber(high)}`);

  return () => ({
    marginTop: 4,
    marginLeft: 92,
    x: {
      domain: [least, most],
      clamp: true,
      ticks: 5,
      grid: true,
      label: `Change in ${scaleName(problem.data.params)} per deviation`,
    },
    y: { type: 'band', domain: rows.map(({ name }) => name), axis: null, label: null },
    marks: [
      Plot.axisY({ tickFormat: featureLabel, tickSize: 0, lineWidth: 8, textOverflow: 'ellipsis' }),
      Plot.ruleX([0], { stroke: COLOURS.line }),
      Plot.ruleY(rows, { y: 'name', x1: 'low', x2: 'high', stroke: COLOURS.good, strokeWidth: 2 }),
      Plot.tickX(rows, { y: 'name', x: 'optimum', stroke: COLOURS.good, inset: 2 }),
      Plot.dot(rows.filter(isInView), { y: 'name', x: 'now', r: 3.5, fill: COLOURS.accent }),
      Plot.dot(
        rows.filter((row) => !isInView(row)),
        {
          y: 'name',
          x: 'now',
          symbol: 'triangle',
          rotate: ({ now }: Row) => (now < 0 ? -90 : 90),
          fill: COLOURS.danger,
        },
      ),
      Plot.tip(rows, Plot.pointerY({ ...TIP, y: 'name', x: 'now', title: describe })),
    ],
  });
}
