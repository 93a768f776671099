import { countOf, formatCount } from '../../core/contract/words.ts';
import type { Workspace } from '../../core/contract/workspace.ts';
import { formatDay } from '../components/dates.ts';

const KINDS = [
  ['post', 'Plain posts', 'Collected posts that neither retweet, answer nor quote another.'],
  ['retweet', 'Retweets', 'Collected retweets.'],
  ['reply', 'Replies', 'Collected posts that answer another.'],
  ['quote', 'Quotes', 'Collected posts that quote another.'],
];

export function summarise(workspace: Workspace) {
  const { posts, tables } = workspace;
  if (posts > 0) return summarisePosts(workspace);
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);
  const hasEdges = tables.some(({ kind }) => kind === 'edges');
  return {
    headline:
      tables.length > 0
        ? `${countOf(rows, 'row')} in ${countOf(tables.length, 'table')}`
        : 'No data',
    detail: `There are no posts here.${hasEdges ? ' The Network screen draws an edge list.' : ''}`,
    figures: [],
  };
}

function summarisePosts({ posts, collected, users, kinds, from, to }: Workspace) {
  const inside = posts - collected;
  return {
    headline: countOf(posts, 'post') + (users > 0 ? ` by ${countOf(users, 'account')}` : ''),
    detail:
      `${formatCount(collected)} ${collected === 1 ? 'was' : 'were'} collected${period(from, to)}.` +
      (inside > 0 ? ` Another ${formatCount(inside)} were found inside other records.` : ''),
    figures: [
      {
        label: 'Collected',
        value: formatCount(collected),
        help: 'Different posts that were records of their own in your files.',
      },
      ...KINDS.map(([kind, label, help]) => ({
        label,
        help,
        value: formatCount(kind in kinds ? kinds[kind] : 0),
      })),
      {
        label: 'Embedded only',
        value: formatCount(inside),
        help: 'Posts seen only inside a retweet or quote, or referred to by a page of results.',
      },
    ],
  };
}

function period(from: string | null, to: string | null): string {
  if (from === null || to === null) return '';
  const [first, last] = [formatDay(from), formatDay(to)];
  return first === last ? `, all dated ${first}` : `, dated ${first} to ${last}`;
}
