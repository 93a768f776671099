import { overviewSpec } from '../../../contract/analyses/overview.ts';
import type { OverviewParams } from '../../../contract/analyses/overview.ts';
import { countOf } from '../../../contract/words.ts';
import { tickText } from '../charts/axis.ts';
import { bars, histogram } from '../charts/bars.ts';
import { heatMap } from '../charts/heat-map.ts';
import { lines } from '../charts/lines.ts';
import { inline } from '../markup.ts';
import type { ReportedRun } from '../reported-run.ts';
import { count, quoted, rounded, triples } from './write-up.ts';
import type { WriteUp } from './write-up.ts';

const RANKINGS = [
  ['hashtags', 'tag', 'Top hashtags'],
  ['accounts', 'user_id', 'Most active accounts'],
  ['mentions', 'user_id', 'Most mentioned accounts'],
  ['domains', 'domain', 'Most linked sites'],
  ['kinds', 'kind', 'Kinds of post'],
  ['languages', 'lang', 'Languages'],
  ['clients', 'client', 'Clients'],
];
const MOST_HISTOGRAMS = 5;

export const overview: WriteUp<OverviewParams> = {
  title: overviewSpec.title,

  finding(result) {
    const days = result.metric('days');
    const tag = result.rows('hashtags', { most: 1 }).at(0);
    return [
      `${countOf(result.metric('posts') ?? 0, 'post')} by ` +
        countOf(result.metric('accounts') ?? 0, 'account') +
        `${days ? `, over ${rounded(days)} days` : ''}.`,
      tag !== undefined &&
        `The commonest hashtag is ${quoted(tag.tag)}, in ${countOf(Number(tag.posts), 'post')}.`,
    ];
  },

  method: (result, { rows, colour, top, rankPostsBy }) => [
    `The ${count(result.metric('posts'))} ${rows === 'all' ? 'collected and embedded' : 'collected'} ` +
      `posts were counted over time, divided by ${quoted(colour)}, and by hour and weekday in UTC.`,
    `Each list holds at most the top ${count(top)}, and posts were ranked by ` +
      `${rankPostsBy === 'shares' ? 'their retweets within the selection' : rankPostsBy}.`,
    'Numeric fields were summarised over their known values.',
  ],

  charts: (result) => [
    lines('Posts over time', triples(result.rows('volume'), 'label', 'period', 'posts'), {
      x: 'Time (UTC)',
      y: 'Posts in each period',
      xScale: 'time',
    }),
    heatMap(
      'Posts by weekday and hour (UTC)',
      triples(result.rows('hours'), 'weekday', 'hour', 'posts'),
    ),
    ...RANKINGS.map(([table, column, title]) =>
      bars(
        `${title}, in posts`,
        result.rows(table, { most: 10 }).map((row) => [row.handle ?? row[column], row.posts]),
      ),
    ),
    ...histograms(result),
  ],
};

function histograms(result: ReportedRun) {
  const bins = result.rows('histograms');
  const varying = result.rows('fields').filter(({ min, max }) => min !== max);
  return varying.slice(0, MOST_HISTOGRAMS).map(({ field }) =>
    histogram(
      `Posts by ${inline(String(field))}`,
      bins
        .filter((bin) => bin.field === field && typeof bin.at_least === 'number')
        .map((bin) => [tickText(Number(bin.at_least)), Number(bin.posts)]),
    ),
  );
}
