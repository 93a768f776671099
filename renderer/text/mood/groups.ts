import * as Plot from '@observablehq/plot';
import { countOf, formatPercent } from '../../../core/contract/words.ts';
import { formatCompact, TIP } from '../../charts/plot.ts';
import type { Draw } from '../../charts/plot.ts';
import { namesAxis } from '../../models/bar-chart.ts';
import type { ColourOf } from '../../models/label-colours.ts';
import { distinct } from '../../models/result-rows.ts';

export interface MoodRow {
  by: 'all' | 'time' | 'hashtag' | 'community';
  key: string;
  name: string;
  label: string;
  posts: number;
}

export const MOST_GROUPS = 12;

/** A bar for each of the largest groups, split by label, with its number of posts at its end. */
export function groupsChart(rows: MoodRow[], colourOf: ColourOf): Draw {
  const groups = distinct(rows, ({ key }) => key)
    .slice(0, MOST_GROUPS)
    .map((key, at) => {
      const own = rows.filter((row) => row.key === key);
      return { at, own, total: own.reduce((sum, { posts }) => sum + posts, 0) };
    });
  const bars = groups.flatMap(({ at, own, total }) => {
    let to = 0;
    return own
      .filter(({ posts }) => posts > 0)
      .map((row) => ({ ...row, at, total, from: to, to: (to += row.posts / total) }));
  });
  type Bar = (typeof bars)[number];
  const place = { y: 'at', x1: 'from', x2: 'to' };
  const title = ({ name, label, posts, total }: Bar) =>
    `${name}\n${label}: ${formatPercent(posts / total)} of ${countOf(total, 'post')}`;

  return (size) => {
    const { axis, ...frame } = namesAxis(
      groups.map(({ own }) => own[0].name),
      size,
    );
    const beside = { frameAnchor: 'right', textAnchor: 'end', dx: 36 } as const;
    return {
      ...frame,
      marginTop: 16,
      marginRight: 52,
      x: { domain: [0, 1], label: 'Share of the posts', ticks: 2, tickFormat: formatPercent },
      color: { type: 'identity' },
      marks: [
        axis,
        Plot.barX(bars, { ...place, fill: ({ label }: Bar) => colourOf(label) }),
        Plot.text(['Posts'], { ...beside, frameAnchor: 'top-right', dy: -12 }),
        Plot.text(groups, { ...beside, y: 'at', text: ({ total }: Bar) => formatCompact(total) }),
        Plot.tip(bars, Plot.pointer({ ...TIP, ...place, title, maxRadius: 200 })),
      ],
    };
  };
}
