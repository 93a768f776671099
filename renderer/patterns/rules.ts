import * as Plot from '@observablehq/plot';
import { columnOf, rowAt, rowCount } from '../../core/contract/table.ts';
import type { Table } from '../../core/contract/table.ts';
import { formatNumber, formatPercent } from '../../core/contract/words.ts';
import { COLOURS, rampColour } from '../charts/colours.ts';
import type { LegendEntry } from '../charts/legend.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';

export interface Rule {
  antecedent: string;
  consequent: string;
  confidence: number;
  lift: number;
  support: number;
  count: number;
}

export const MOST_PLOTTED = 1500;
const BEST_SUPPORTED = 300;

function rulesAt(table: Table, places: number[]): Rule[] {
  const named = (place: number) => rowAt(table, place).map((cell, at) => [table[at].name, cell]);
  return places.map((place) => Object.fromEntries(named(place)) as Rule);
}

export function firstRules(table: Table, most: number): Rule[] {
  return rulesAt(table, [...Array(Math.min(most, rowCount(table))).keys()]);
}

/** Those with most support, and others evenly spaced down the table so that they span its lifts. */
export function plottedRules(table: Table): Rule[] {
  const count = rowCount(table);
  if (count <= MOST_PLOTTED) return firstRules(table, count);
  const supports = columnOf(table, 'support') as Float64Array;
  const bySupport = new Uint32Array(count)
    .map((_, at) => at)
    .sort((a, b) => supports[b] - supports[a]);
  const length = MOST_PLOTTED - BEST_SUPPORTED;
  const spaced = Array.from({ length }, (_, at) => Math.floor((at * count) / length));
  const places = new Set([...bySupport.subarray(0, BEST_SUPPORTED), ...spaced]);
  return rulesAt(
    table,
    [...places].sort((a, b) => a - b),
  );
}

/** Fixed, so that a colour keeps its meaning while the sliders move. */
const LIFTS = [
  { from: 0, label: 'Lift up to 1.05', colour: COLOURS.other },
  ...[1.05, 1.5, 3, 10, 100].map((from, at) => ({
    from,
    label: `Lift over ${from}`,
    colour: rampColour((at + 1) / 5),
  })),
];

const classOf = ({ lift }: Rule) => LIFTS.findLast(({ from }) => lift > from) ?? LIFTS[0];

export function liftLegend(rules: Rule[]): LegendEntry[] {
  const present = new Set(rules.map(classOf));
  return LIFTS.filter((one) => present.has(one)).map(({ label, colour }) => ({
    label,
    colour,
    shape: 'dot',
  }));
}

const formatShare = (share: number) => `${formatNumber(100 * share, 2)}%`;

export function rulesChart(rules: Rule[]): Draw {
  const place = { x: 'support', y: 'confidence' };
  const supports = rules.map(({ support }) => support);
  const isLog = Math.max(...supports) > 20 * Math.min(...supports);
  const title = ({ antecedent, consequent, support, confidence, lift }: Rule) =>
    `${antecedent} → ${consequent}\nSupport ${formatShare(support)}, confidence ${formatPercent(confidence)}, lift ${formatNumber(lift)}\nClick for its posts`;
  return () => ({
    marginLeft: 44,
    x: {
      grid: true,
      inset: 8,
      ticks: 3,
      tickFormat: formatShare,
      ...(isLog ? { type: 'log', label: 'Support (log scale)' } : { zero: true, label: 'Support' }),
    },
    y: {
      label: 'Confidence',
      domain: [0, 1],
      grid: true,
      ticks: 5,
      insetTop: 6,
      tickFormat: formatPercent,
    },
    color: { type: 'identity' },
    marks: [
      Plot.dot(rules, {
        ...place,
        r: rules.length > 200 ? 3 : 5,
        fill: (rule: Rule) => classOf(rule).colour,
        fillOpacity: 0.8,
        reverse: true,
      }),
      Plot.tip(rules, Plot.pointer({ ...TIP, ...place, title })),
    ],
  });
}
