import * as Plot from '@observablehq/plot';
import type { Spread, Volume } from '../../core/contract/overview.ts';
import { countOf, formatCount, isolated } from '../../core/contract/words.ts';
import { COLOURS } from '../charts/colours.ts';
import { histogramChart } from '../charts/histogram.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { FADED, TIP, wholeTicks } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { brush } from './brush.ts';
import type { OnBrush } from './brush.ts';
import { fieldName, periodName } from './names.ts';

type Ranges = [from: number, below: number][];

function opacityOf(selected: Ranges, from: number, below: number): number {
  const overlaps = selected.some((range) => range[0] < below && from < range[1]);
  return overlaps || selected.length === 0 ? 1 : FADED;
}

/** `legend` has an entry for each series. */
export function volumeChart(
  { unit, edges, series }: Volume,
  legend: LegendEntry[],
  selected: Ranges,
  onbrush: OnBrush,
): Draw {
  const dates = edges.map((edge) => new Date(1000 * edge));
  const periods = edges.slice(1).map((below, at) => {
    const place = { x1: dates[at], x2: dates[at + 1] };
    const opacity = opacityOf(selected, edges[at], below);
    let top = 0;
    const bars = series.map(({ posts }, rank) => {
      const { colour, label } = legend[rank];
      return { ...place, y1: top, y2: (top += posts[at]), colour, label, opacity };
    });
    const shown = bars.filter(({ y1, y2 }) => y2 > y1);
    const parts = shown
      .map(({ label, y1, y2 }) => `${isolated(label)}: ${formatCount(y2 - y1)}`)
      .reverse();
    const lines = [periodName(unit, edges[at], below), countOf(top, 'post')];
    const title = [...lines, ...(series.length > 1 ? parts : [])].join('\n');
    return { ...place, bars: shown, top, title };
  });
  const bars = periods.flatMap((period) => period.bars);
  const across = { x1: 'x1', x2: 'x2' };

  return ({ width }) => ({
    marginLeft: 44,
    marginBottom: 48,
    x: {
      type: 'utc',
      domain: [dates[0], dates.at(-1)],
      label: 'Time (UTC)',
      ticks: width / 100,
      labelOffset: 44,
    },
    y: { grid: true, ticks: 4, label: `Posts in each ${unit}`, tickFormat: wholeTicks },
    color: { type: 'identity' },
    opacity: { type: 'identity' },
    marks: [
      Plot.rect(bars, {
        ...across,
        y1: 'y1',
        y2: 'y2',
        fill: 'colour',
        fillOpacity: 'opacity',
        insetRight: periods.length < width / 5 ? 1 : 0,
      }),
      Plot.ruleY([0], { stroke: COLOURS.line }),
      brush(dates, onbrush),
      Plot.tip(periods, Plot.pointerX({ ...TIP, ...across, y: 'top', title: 'title' })),
    ],
  });
}

export function spreadChart({ field, bins }: Spread, selected: Ranges, onbrush: OnBrush): Draw {
  return histogramChart(bins, fieldName(field), 'post', {
    opacityOf: (from, below) => opacityOf(selected, from, below),
    brush: brush([...bins.edges.keys()], onbrush),
  });
}
