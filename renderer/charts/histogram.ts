import * as Plot from '@observablehq/plot';
import type { Spread } from '../../core/contract/overview.ts';
import { countOf, formatNumber } from '../../core/contract/words.ts';
import { COLOURS } from './colours.ts';
import { formatCompact, TIP, wholeTicks } from './plot.ts';
import type { Draw } from './plot.ts';

interface Selecting {
  opacityOf: (from: number, below: number) => number;
  /** A mark over the bins, which lie at 0, 1, 2… */
  brush: Plot.RenderFunction;
}

const exact = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 15 });

export function rangeName(from: number, below: number): string {
  return `${exact.format(from)} to under ${exact.format(below)}`;
}

/** Every bin is as wide as the next, so growing bins make a logarithmic axis. */
export function histogramChart(
  { edges, posts, isLogarithmic }: Spread['bins'],
  label: string,
  noun: 'post' | 'row',
  selecting?: Selecting,
): Draw {
  const bars = posts.map((count, at) => ({
    at,
    end: at + 1,
    count,
    opacity: selecting?.opacityOf(edges[at], edges[at + 1]) ?? 1,
    title: `${rangeName(edges[at], edges[at + 1])}\n${countOf(count, noun)}`,
  }));
  const place = { x1: 'at', x2: 'end', y: 'count' };
  const edgeText = (at: number) =>
    isLogarithmic && edges[at] >= 1000 ? formatCompact(edges[at]) : formatNumber(edges[at], 6);

  return ({ width }) => {
    const longest = Math.max(...edges.map((_, at) => edgeText(at).length));
    const every = Math.ceil((edges.length * (12 + 7 * longest)) / (width - 64));
    return {
      marginLeft: 44,
      x: {
        // One bin alone would fill the chart.
        domain: [0, Math.max(6, bars.length)],
        label: label + (isLogarithmic ? ' (log scale)' : ''),
        ticks: [...edges.keys()].filter((at) => at % every === 0),
        tickFormat: edgeText,
      },
      y: {
        grid: true,
        ticks: 3,
        label: noun === 'post' ? 'Posts' : 'Rows',
        tickFormat: wholeTicks,
      },
      opacity: { type: 'identity' },
      marks: [
        Plot.rectY(bars, { ...place, fill: COLOURS.accent, fillOpacity: 'opacity', insetRight: 1 }),
        Plot.ruleY([0], { stroke: COLOURS.line }),
        selecting?.brush,
        Plot.tip(bars, Plot.pointerX({ ...TIP, ...place, title: 'title' })),
      ],
    };
  };
}
