import * as Plot from '@observablehq/plot';
import { countOf, formatCount, formatPercent, isolated } from '../../core/contract/words.ts';
import { formatCompact, TIP } from './plot.ts';
import type { Draw } from './plot.ts';
import { formatDay, formatMoment } from '../components/dates.ts';
import type { ColourOf } from '../models/label-colours.ts';

/** The posts of one label in the period that starts at `key`. */
export interface Slice {
  key: string;
  label: string;
  posts: number;
}

export const MEASURES = [
  { value: 'share', label: 'Share' },
  { value: 'count', label: 'Count' },
] as const;

const HOUR = 3_600_000;
const UNITS = { month: 28 * 24 * HOUR, week: 7 * 24 * HOUR, day: 24 * HOUR, hour: HOUR };
const PERIODS = { month: 'The month from ', week: 'The week from ', day: '' };

/** The longest unit that every period could be of, to go by where they start. */
function unitOf(starts: Date[]): keyof typeof UNITS {
  if (starts.some((start) => start.getUTCHours() !== 0)) return 'hour';
  if (starts.length > 1 && starts.every((start) => start.getUTCDate() === 1)) return 'month';
  return starts.length > 1 && starts.every((start) => start.getUTCDay() === 1) ? 'week' : 'day';
}

export function timeChart(
  slices: Slice[],
  labels: string[],
  colourOf: ColourOf,
  measure: 'share' | 'count',
): Draw {
  const keys = [...new Set(slices.map(({ key }) => key))];
  const unit = unitOf(keys.map((key) => new Date(key)));
  const bars = keys.flatMap((key) => {
    const own = slices.filter((slice) => slice.key === key);
    const total = own.reduce((sum, { posts }) => sum + posts, 0);
    const [from, to] = [new Date(key), new Date(Date.parse(key) + UNITS[unit])];
    let top = 0;
    return own
      .sort((a, b) => labels.indexOf(a.label) - labels.indexOf(b.label))
      .filter(({ posts }) => posts > 0)
      .map((slice) => {
        const bottom = top;
        top += measure === 'share' ? slice.posts / total : slice.posts;
        return { ...slice, total, from, to, bottom, top };
      });
  });
  type Bar = (typeof bars)[number];
  const place = { x1: 'from', x2: 'to', y1: 'bottom', y2: 'top' };
  const title = ({ key, label, posts, total }: Bar) =>
    `${unit === 'hour' ? formatMoment(key) : PERIODS[unit] + formatDay(key)}\n` +
    `${isolated(label)}: ${measure === 'share' ? formatPercent(posts / total) : formatCount(posts)} of ${countOf(total, 'post')}`;

  return ({ width }) => ({
    marginLeft: 44,
    marginBottom: 48,
    x: { type: 'utc', label: 'Time (UTC)', ticks: width / 100, labelOffset: 44 },
    y: {
      grid: true,
      ticks: 4,
      label: `${measure === 'share' ? 'Share of the posts' : 'Posts'} in each ${unit}`,
      tickFormat: measure === 'share' ? formatPercent : formatCompact,
    },
    color: { type: 'identity' },
    marks: [
      Plot.rect(bars, {
        ...place,
        fill: ({ label }: Bar) => colourOf(label),
        insetRight: keys.length < width / 6 ? 1 : 0,
      }),
      Plot.tip(bars, Plot.pointer({ ...TIP, ...place, title, maxRadius: 120 })),
    ],
  });
}
