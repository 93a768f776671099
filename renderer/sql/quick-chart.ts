import * as Plot from '@observablehq/plot';
import { rowsOf } from '../../core/contract/table.ts';
import type { Cell, Table } from '../../core/contract/table.ts';
import { formatNumber, isolated } from '../../core/contract/words.ts';
import { COLOURS } from '../charts/colours.ts';
import { decades, formatCompact, TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { barChart } from '../models/bar-chart.ts';
import { formatCell } from '../table/columns.ts';
import { shapesOf, timeOf } from './chart-plan.ts';
import type { ChartPlan } from './chart-plan.ts';

/** The hours of a day all fit. Of more, the first few read better. */
const MOST_BARS = 24;
const LEADING_BARS = 15;
const LONGEST_NAME = 120;

const isFinite = (cell: Cell): cell is number => Number.isFinite(cell);
const tick = (value: number) =>
  Math.abs(value) >= 10_000 ? formatCompact(value) : formatNumber(value, 4);

/** The chart, and how many of the rows are in it. */
export function quickChart(table: Table, { kind, x, y }: ChartPlan): { draw: Draw; rows: number } {
  const rows = [...rowsOf(table)].filter((row) => isFinite(row[y]));
  const label = table[y].name;
  if (kind === 'bars') {
    const bars = (rows.length > MOST_BARS ? rows.slice(0, LEADING_BARS) : rows).map((row) => ({
      name: x.map((at) => nameOf(row[at])).join(' · '),
      value: Number(row[y]),
    }));
    return { draw: barChart(bars, label), rows: bars.length };
  }
  if (kind === 'histogram') {
    const values = rows.map((row) => Number(row[y]));
    return { draw: histogram(values, label), rows: rows.length };
  }
  const isTime = shapesOf(table)[x[0]] === 'time';
  const points = rows
    .map((row) => ({
      x: isTime ? timeOf(row[x[0]]) : Number(row[x[0]] ?? NaN),
      y: Number(row[y]),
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
    marks: [
      kind === 'line' ? Plot.line(points, { ...place, stroke: COLOURS.accent }) : null,
      kind === 'points' || points.length <= 60
        ? Plot.dot(points, { ...place, r: 2.5, fill: COLOURS.accent, fillOpacity: 0.6 })
        : null,
      Plot.tip(points, Plot.pointer({ ...TIP, ...place, title })),
    ],
  });
  return { draw, rows: points.length };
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

function histogram(values: number[], label: string): Draw {
  const look = { fill: COLOURS.accent, thresholds: 40, tip: TIP };
  return () => ({
    x: { label, tickFormat: tick },
    y: { label: 'Rows', grid: true, tickFormat: tick },
    marks: [Plot.rectY(values, Plot.binX({ y: 'count' }, look))],
  });
}
