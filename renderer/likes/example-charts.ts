import * as Plot from '@observablehq/plot';
import { tableOf } from '../../core/contract/table.ts';
import type { Table } from '../../core/contract/table.ts';
import { formatCount, formatNumber } from '../../core/contract/words.ts';
import { decode, encode } from '../../core/ml/likes/data.ts';
import { predict } from '../../core/ml/likes/fit.ts';
import type { LikesFit } from '../../core/ml/likes/fit.ts';
import { COLOURS } from '../charts/colours.ts';
import { decades, formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { scaleName } from './finding.ts';

export interface Example {
  id: string;
  /** As counts. */
  actual: number;
  predicted: number;
  /** In the model's scale. */
  fitted: number;
  residual: number;
}

export function examplesOf({ problem, descent }: LikesFit): Example[] {
  const { examples, target } = problem.data;
  const columns = problem.positions.map((position) => examples.features[position]);
  return examples.ids.map((id, row) => {
    const fitted = predict(problem, descent.theta, (at) => columns[at][row]);
    const actual = examples.target[row];
    const residual = encode(actual, target) - fitted;
    return { id, actual, predicted: decode(fitted, target), fitted, residual };
  });
}

export function examplesTable(examples: Example[]): Table {
  return tableOf({
    id: examples.map(({ id }) => id),
    actual_count: examples.map(({ actual }) => actual),
    predicted_count: examples.map(({ predicted }) => predicted),
    predicted: examples.map(({ fitted }) => fitted),
    residual: examples.map(({ residual }) => residual),
  });
}

function points(fit: LikesFit, examples: Example[], x: keyof Example, y: keyof Example) {
  const { target } = fit.problem.data.params;
  const title = ({ actual, predicted }: Example) =>
    `Actual ${target} ${formatCount(actual)}\nPredicted ${formatNumber(predicted)}\nClick to read it`;
  const fillOpacity = examples.length > 300 ? 0.3 : 0.6;
  return [
    Plot.dot(examples, { x, y, r: 2.5, fill: COLOURS.accent, fillOpacity }),
    Plot.dot(examples, Plot.pointer({ x, y, r: 4, stroke: COLOURS.ink, maxRadius: 16 })),
    Plot.tip(examples, Plot.pointer({ ...TIP, x, y, title, maxRadius: 16 })),
  ];
}

export function scatterChart(fit: LikesFit, examples: Example[]): Draw {
  const { target } = fit.problem.data.params;
  const largest = Math.max(10, ...examples.map(({ actual }) => actual));
  const predictions = examples.map(({ predicted }) => predicted);
  // A diverged model predicts anything at all; such points are held at the edge.
  const most = Math.min(10 * largest, Math.max(largest, ...predictions));
  const least = Math.max(-largest, Math.min(0, ...predictions));
  const below = decades(-least).flatMap((tick) => (tick >= 10 && tick <= -least ? [-tick] : []));
  const axis = {
    type: 'symlog' as const,
    grid: true,
    clamp: true,
    tickFormat: formatCompact,
    inset: 6,
  };
  return () => ({
    marginLeft: 44,
    x: { ...axis, domain: [0, most], ticks: decades(most), label: `Actual ${target} (log scale)` },
    y: {
      ...axis,
      domain: [least, most],
      ticks: [...below, ...decades(most)],
      label: `Predicted ${target} (log scale)`,
    },
    marks: [
      Plot.line([0, most], { x: Number, y: Number, stroke: COLOURS.soft, strokeDasharray: '4 3' }),
      points(fit, examples, 'actual', 'predicted'),
    ],
  });
}

export function residualChart(fit: LikesFit, examples: Example[]): Draw {
  const scale = scaleName(fit.problem.data.params);
  const axis = { ticks: 5, grid: true, inset: 6, tickFormat: (at: number) => formatNumber(at) };
  return () => ({
    x: { ...axis, label: `Predicted ${scale}` },
    y: { ...axis, label: 'Actual less predicted' },
    marks: [
      Plot.ruleY([0], { stroke: COLOURS.soft, strokeDasharray: '4 3' }),
      points(fit, examples, 'fitted', 'residual'),
    ],
  });
}
