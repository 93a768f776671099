import * as Plot from '@observablehq/plot';
import { LABEL_JOINT } from '../../core/contract/export.ts';
import { rowsOf } from '../../core/contract/table.ts';
import type { Cell, Table } from '../../core/contract/table.ts';
import { formatNumber, isolated } from '../../core/contract/words.ts';
import { histogramOf } from '../../core/ml/overview/spread.ts';
import { COLOURS } from '../charts/colours.ts';
import { histogramChart } from '../charts/histogram.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { decades, formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { barChart } from '../models/bar-chart.ts';
import { labelColours, labelLegend, sortedLabels } from '../models/label-colours.ts';
import { formatCell } from '../table/columns.ts';
import { seriesIn, shapesOf, timeOf } from './chart-plan.ts';
import type { ChartPlan } from './chart-plan.ts';

/** The hours of a day all fit. Of more, the first few read better. */
const MOST_BARS = 24;
const LEADING_BARS = 15;
const LONGEST_NAME = 120;

const isFinite = (cell: Cell): cell is number => Number.isFinite(cell);
const tick = (value: number) =>
  Math.abs(value) >= 10_000 ? formatCompact(value) : formatNumber(value, 4);

export interface QuickChart {
  draw: Draw;
  legend?: LegendEntry[];
  /** How many rows are drawn, and how many could not be for lack of a value. */
  rows: number;
  blank: number;
}

export function quickChart(table: Table, { kind, x, y }: ChartPlan): QuickChart {
  const all = [...rowsOf(table)];
  const rows = all.filter((row) => isFinite(row[y]));
  const blank = all.length - rows.length;
  const label = table[y].name;
  if (kind === 'bars') {
    const bars = (rows.length > MOST_BARS ? rows.slice(0, LEADING_BARS) : rows).map((row) => ({
      name: x.map((at) => nameOf(row[at])).join(LABEL_JOINT),
      value: Number(row[y]),
    }));
    return { draw: barChart(bars, label), rows: bars.length, blank };
  }
  if (kind === 'histogram') {
    const values = Float64Array.from(rows, (row) => Number(row[y])).sort();
    const bins = histogramOf(values, new Uint32Array(values.length + 1).fill(1, 1));
    return { draw: histogramChart(bins, label, 'row'), rows: rows.length, blank };
  }
  const isTime = shapesOf(table)[x[0]] === 'time';
  const series = seriesIn(table);
  const seriesOf = (row: Cell[]) => (series === undefined ? '' : nameOf(row[series]));
  const labels = series === undefined ? [] : sortedLabels(rows.map(seriesOf));
  const colourOf = series === undefined ? () => COLOURS.accent : labelColours(labels);
  const points = rows
    .map((row) => ({
      x: isTime ? timeOf(row[x[0]]) : Number(row[x[0]] ?? NaN),
      y: Number(row[y]),
      colour: colourOf(seriesOf(row)),
      title: row.slice(0, 6).map((cell, at) => `${table[at].name}: ${nameOf(cell)}`),
    }))
    .filter((point) => isFinite(point.x))
    .sort((a, b) => a.x - b.x);
  const along = (side: 'x' | 'y', name: string) => {
    const values = points.map((point) => point[side]);
    return axisFor(values, name, kind === 'points');
  };
  const place = { x: 'x', y: 'y' };
  const title = (point: (typeof points)[number]) => point.title.join('\n');
  const draw: Draw = () => ({
    marginBottom: 48,
    x: {
      labelOffset: 44,
      ...(isTime
        ? { type: 'utc', label: `${table[x[0]].name} (UTC)` }
        : along('x', table[x[0]].name)),
    },
    y: { grid: true, zero: kind === 'line', ...along('y', label) },
    color: { type: 'identity' },
    marks: [
      kind === 'line' ? Plot.line(points, { ...place, stroke: 'colour' }) : null,
      kind === 'points' || points.length <= 60
        ? Plot.dot(points, { ...place, r: 2.5, fill: 'colour', fillOpacity: 0.6 })
        : null,
      Plot.tip(points, Plot.pointer({ ...TIP, ...place, title })),
    ],
  });
  return {
    draw,
    legend: labelLegend(labels, colourOf),
    rows: points.length,
    blank: all.length - points.length,
  };
}

function nameOf(cell: Cell): string {
  const text = cell === null ? 'unknown' : formatCell(cell);
  return isolated(text.replace(/\s+/g, ' ').slice(0, LONGEST_NAME));
}

/** A heavy tail gets a logarithmic scale that still has room for 0. */
function axisFor(values: number[], label: string, mayBeLog: boolean): Plot.ScaleOptions {
  const sorted = Float64Array.from(values).sort();
  const [least, middle, most] = [0, sorted.length >> 1, -1].map((at) => sorted.at(at) ?? 0);
  if (!mayBeLog || least < 0 || most < 50 * Math.max(1, middle)) return { label, tickFormat: tick };
  const ticks = decades(most).filter((value) => value >= least);
  return { type: 'symlog', label: `${label} (log scale)`, ticks, tickFormat: formatCompact };
}
