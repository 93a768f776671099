import * as Plot from '@observablehq/plot';
import type { GroupCounts } from '../../core/contract/requests/keeping.ts';
import { countOf, formatCount, formatPercent } from '../../core/contract/words.ts';
import { COLOURS } from '../charts/colours.ts';
import { TIP } from '../charts/plot.ts';
import type { Draw } from '../charts/plot.ts';
import { namesAxis } from '../models/bar-chart.ts';
import { SIDES } from '../models/sides.ts';

/** Below this many posts a side, or this difference in share, nothing is made of a difference. */
const FEW_POSTS = 30;
const LEAST_DIFFERENCE = 0.02;
const MOST_LISTED = 5;

export type Shares = ReturnType<typeof sharesOf>;

export function sharesOf(counts: GroupCounts[], nameOf: (group: GroupCounts['group']) => string) {
  const [selected, others] = SIDES.map(({ key }) => counts.reduce((sum, one) => sum + one[key], 0));
  const rows = counts.map((one) => ({
    name: nameOf(one.group),
    selected: one.selected / selected,
    others: one.others / others,
    selected_posts: one.selected,
    others_posts: one.others,
  }));
  return { totals: { selected, others }, rows };
}

export function verdictOf({ totals, rows }: Shares) {
  const gap = (row: Shares['rows'][number]) => Math.abs(row.selected - row.others);
  const widest = [...rows].sort((a, b) => gap(b) - gap(a));
  const [{ name, selected, others }] = widest;
  const fewest = Math.min(totals.selected, totals.others);
  const sentence =
    fewest < FEW_POSTS
      ? `With ${countOf(fewest, 'post')} on one side, these shares say little.`
      : gap(widest[0]) < LEAST_DIFFERENCE
        ? 'The selection is much like everyone else: no share differs by two points.'
        : `The widest gap is in “${name}”: ${formatPercent(selected)} of the selection, against ${formatPercent(others)} of everyone else.`;
  const listed = rows.filter((row) => widest.indexOf(row) < MOST_LISTED);
  const figures = [
    { name: 'Posts', ...totals, format: formatCount },
    ...listed.map((row) => ({ ...row, format: formatPercent })),
  ];
  return { sentence, figures };
}

export function sharesChart({ rows }: Shares): Draw {
  const y = (_: unknown, at: number) => at;
  const title = (row: Shares['rows'][number]) =>
    [row.name, ...SIDES.map(({ key, label }) => `${label}: ${formatPercent(row[key])}`)].join('\n');
  return (size) => {
    const { axis, ...frame } = namesAxis(
      rows.map(({ name }) => name),
      size,
    );
    return {
      ...frame,
      marginTop: 4,
      x: { label: 'Share of the posts', grid: true, ticks: 5, tickFormat: formatPercent },
      marks: [
        axis,
        ...SIDES.map(({ key, colour, shift }) =>
          Plot.ruleY(rows, { y, x1: 0, x2: key, dy: 1.25 * shift, stroke: colour, strokeWidth: 9 }),
        ),
        Plot.ruleX([0], { stroke: COLOURS.line }),
        Plot.tip(rows, Plot.pointerY({ ...TIP, y, x: 'selected', title })),
      ],
    };
  };
}
