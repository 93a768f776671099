import * as Plot from '@observablehq/plot';
import { countOf, formatNumber } from '../../core/contract/words.ts';
import { optimumTolerance } from '../../core/ml/likes/problem.ts';
import type { LikesProblem } from '../../core/ml/likes/problem.ts';
import type { DescentSettings } from '../../core/ml/linear/gradient-descent.ts';
import type { Outcome } from '../../core/ml/linear/settings-map.ts';
import { COLOURS } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';

const GRADES = {
  optimum: { label: 'Reaches the optimum', colour: 'var(--category-1)', opacity: 0.45 },
  short: { label: 'Stops short', colour: 'var(--category-1)', opacity: 0.15 },
  worse: { label: 'Worse than guessing the mean', colour: COLOURS.second, opacity: 0.28 },
  diverged: { label: 'Diverges', colour: COLOURS.danger, opacity: 0.3 },
};

export const MAP_LEGEND: LegendEntry[] = [
  ...Object.values(GRADES).map((grade) => ({ ...grade, shape: 'dot' as const })),
  { label: 'Nearest to yours', colour: COLOURS.ink, shape: 'ring' },
];

export function mapChart(
  problem: LikesProblem,
  outcomes: Outcome[],
  settings: DescentSettings,
  shows: 'steps' | 'cost',
): Draw {
  const grade = ({ stop, cost }: Outcome) => {
    if (stop === 'diverged') return GRADES.diverged;
    if (cost - problem.solution.cost <= optimumTolerance(problem)) return GRADES.optimum;
    return cost > problem.baselineCost ? GRADES.worse : GRADES.short;
  };
  const apart = (a: number, b: number) => Math.abs(Math.log(a / Math.max(b, 1e-300)));
  const distance = ({ alpha, sigma }: Outcome) =>
    apart(alpha, settings.alpha) + apart(sigma, settings.sigma);
  const nearest = [...outcomes].sort((a, b) => distance(a) - distance(b)).slice(0, 1);
  const text = ({ stop, cost, iterations }: Outcome) => {
    if (stop === 'diverged') return '×';
    if (shows === 'steps') return formatCompact(iterations);
    return cost >= 1000 ? formatCompact(cost) : formatNumber(cost);
  };
  const describe = (outcome: Outcome) =>
    `Alpha ${formatNumber(outcome.alpha)}, sigma ${formatNumber(outcome.sigma)}\n` +
    `${grade(outcome).label}\n` +
    `Cost ${formatNumber(outcome.cost, 5)} after ${countOf(outcome.iterations, 'step')}`;
  const axis = {
    type: 'band' as const,
    padding: 0.05,
    tickFormat: (at: number) => formatNumber(at),
  };
  const place = { x: 'alpha', y: 'sigma' };

  return () => ({
    marginRight: 16,
    x: { ...axis, label: 'Learning rate (alpha)' },
    y: { ...axis, label: 'Stopping threshold (sigma)', reverse: true },
    opacity: { type: 'identity' },
    marks: [
      Plot.cell(outcomes, {
        ...place,
        r: 3,
        fill: (outcome: Outcome) => grade(outcome).colour,
        fillOpacity: (outcome: Outcome) => grade(outcome).opacity,
      }),
      Plot.text(outcomes, { ...place, text, fill: COLOURS.ink }),
      Plot.cell(nearest, { ...place, r: 3, stroke: COLOURS.ink, strokeWidth: 1.5 }),
      Plot.tip(outcomes, Plot.pointer({ ...TIP, ...place, title: describe, maxRadius: 80 })),
    ],
  });
}
