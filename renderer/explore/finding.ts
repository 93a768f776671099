import type { Overview } from '../../core/contract/overview.ts';
import { countOf, formatCount, formatPercent, isolated } from '../../core/contract/words.ts';
import { formatDay } from '../components/dates.ts';
import { periodName } from './names.ts';

export function findingOf(overview: Overview, selectedTimes: [number, number][]) {
  const { posts, of, accounts, span, entities } = overview;
  const days = [...new Set(span?.map((time) => formatDay(1000 * time)))];
  const by = accounts > 0 ? ` by ${countOf(accounts, 'account')}` : '';
  const when = ['', `, on ${days[0]}`, `, from ${days.join(' to ')}`][days.length];
  const tag = entities.hashtag.top.at(0);
  const sentences = [
    posts < of && `That is ${formatPercent(posts / of)} of all ${formatCount(of)}.`,
    busiest(overview, selectedTimes),
    tag &&
      `The commonest hashtag is ${isolated(`#${tag.value}`)}, ` +
        `in ${formatPercent(tag.posts / posts)} of the posts.`,
  ];
  const distinct = (label: string, count: number, what: string) => ({
    label,
    value: formatCount(count),
    help: `How many different ${what}.`,
  });
  return {
    headline: `${countOf(posts, 'post')}${by}${when}.`,
    detail: sentences.filter(Boolean).join(' '),
    figures: [
      distinct('Posts', posts, 'posts are selected'),
      distinct('Accounts', accounts, 'accounts wrote them'),
      distinct('Hashtags', entities.hashtag.distinct, 'hashtags they use'),
      distinct('Mentioned', entities.mention.distinct, 'accounts they mention'),
      distinct('Domains', entities.domain.distinct, 'sites they link to'),
    ],
  };
}

/** The volume also has periods outside the selected time, which must not be named. */
function busiest({ volume: { unit, edges, series } }: Overview, times: [number, number][]) {
  const periods = edges
    .slice(1)
    .map((below, at) => {
      const total = series.reduce((sum, { posts }) => sum + posts[at], 0);
      return { from: edges[at], below, total };
    })
    .filter(
      ({ from, below }) =>
        times.length === 0 || times.some((time) => time[0] <= from && below <= time[1]),
    );
  if (periods.length < 2) return null;
  const { from, below, total } = periods.reduce((a, b) => (b.total > a.total ? b : a));
  return `The busiest ${unit} was ${periodName(unit, from, below)}, with ${formatCount(total)}.`;
}
