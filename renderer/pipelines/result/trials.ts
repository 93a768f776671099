import * as Plot from '@observablehq/plot';
import { TUNING_METRICS } from '../../../core/contract/analyses/pipeline.ts';
import type { PipelineParams, TuningMetric } from '../../../core/contract/analyses/pipeline.ts';
import type { Scalar } from '../../../core/contract/parameters.ts';
import type { GridAxis } from '../../../core/contract/pipeline.ts';
import type { Cell } from '../../../core/contract/table.ts';
import { formatNumber } from '../../../core/contract/words.ts';
import { COLOURS } from '../../charts/colours.ts';
import { TIP } from '../../charts/plot.ts';
import type { Draw } from '../../charts/plot.ts';
import { namesAxis } from '../../models/bar-chart.ts';
import { specOf } from '../edits.ts';

export interface Trial {
  values: Scalar[];
  /** `null` if the fit failed. */
  score: number | null;
  deviation?: number | null;
  seconds: number;
}

export const valueName = (value: Scalar) => String(value ?? 'auto');

/** From the rows of a result's `trials`, in which the axes follow the rank. */
export function trialsIn(rows: Record<string, Cell>[], { grid }: PipelineParams): Trial[] {
  return rows.map((row) => ({
    ...(row as unknown as Trial),
    values: Object.values(row).slice(1, 1 + grid.length),
  }));
}

export function metricOfGrid({ metric, stages }: PipelineParams): TuningMetric {
  if (metric !== 'auto') return metric;
  const names = Object.keys(TUNING_METRICS) as TuningMetric[];
  const forStage = stages.flatMap(
    (config) => names.find((name) => TUNING_METRICS[name].task === specOf(config)?.family) ?? [],
  );
  return forStage.at(-1) ?? names[0];
}

export function rankTrials(trials: Trial[], metric: TuningMetric): Trial[] {
  const sign = TUNING_METRICS[metric].higherIsBetter ? -1 : 1;
  const failed = ({ score }: Trial) => Number(score === null);
  return [...trials].sort(
    (a, b) => failed(a) - failed(b) || sign * ((a.score ?? 0) - (b.score ?? 0)),
  );
}

export function axisNames(grid: GridAxis[]): string[] {
  const isShared = (param: string) => grid.filter((axis) => axis.param === param).length > 1;
  return grid.map(({ stage, param }) =>
    isShared(param) ? `${param} of stage ${stage + 1}` : param,
  );
}

/** Each cell has the best trial with its two values. `down` is -1 where there is one axis. */
export function heatMap(ranked: Trial[], grid: GridAxis[], across: number, down: number): Draw {
  const names = axisNames(grid);
  const [columns, rows] = [across, down].map((axis) =>
    axis < 0 ? [''] : grid[axis].values.map(valueName),
  );
  const cells = rows.flatMap((row, y) =>
    columns.map((column, x) => {
      const trial = ranked.find(
        ({ values }) =>
          valueName(values[across]) === column && (down < 0 || valueName(values[down]) === row),
      );
      return { x, y, trial };
    }),
  );
  type Square = (typeof cells)[number];
  const scores = ranked.flatMap(({ score }) => score ?? []);
  const [best, worst] = [scores[0], scores[scores.length - 1]];
  const goodness = (score: number) => (best === worst ? 1 : (score - worst) / (best - worst));
  const text = ({ trial }: Square) =>
    trial ? (trial.score === null ? 'failed' : formatNumber(trial.score, 4)) : '';
  const title = (cell: Square) =>
    cell.trial
      ? [
          ...cell.trial.values.map((value, axis) => `${names[axis]} ${valueName(value)}`),
          `Score: ${text(cell)}`,
        ].join('\n')
      : 'Not finished yet';
  const place = { x: 'x', y: 'y' };

  return (size) => {
    const { axis, marginLeft, y } = namesAxis(rows, size);
    const room = (size.width - marginLeft - 20) / columns.length;
    return {
      marginLeft: down < 0 ? 0 : marginLeft,
      x: { ...y, domain: [...columns.keys()], padding: 0.05 },
      y: { ...y, padding: 0.05 },
      color: { type: 'identity' },
      opacity: { type: 'identity' },
      marks: [
        down < 0
          ? []
          : [axis, Plot.text([names[down]], { frameAnchor: 'top-left', dx: -marginLeft, dy: -18 })],
        Plot.axisX({
          label: names[across],
          labelAnchor: 'center',
          tickSize: 0,
          tickFormat: (at: number) => columns[at],
          lineWidth: room / 11,
          textOverflow: 'ellipsis',
        }),
        Plot.cell(cells, {
          ...place,
          r: 3,
          fill: ({ trial }: Square) =>
            trial ? (trial.score === null ? COLOURS.danger : COLOURS.accent) : COLOURS.other,
          fillOpacity: ({ trial }: Square) =>
            trial?.score == null ? 0.15 : 0.08 + 0.47 * goodness(trial.score),
        }),
        Plot.text(room < 40 ? [] : cells, { ...place, text, fill: COLOURS.ink, fontSize: 12 }),
        Plot.cell(
          cells.filter(({ trial }) => trial?.score != null && trial === ranked[0]),
          { ...place, r: 3, stroke: COLOURS.ink, strokeWidth: 1.5 },
        ),
        Plot.tip(cells, Plot.pointer({ ...TIP, ...place, title, maxRadius: 120 })),
      ],
    };
  };
}
