import { countOf, formatCount } from '../../core/contract/words.ts';
import type { Workspace } from '../../core/contract/workspace.ts';
import { formatDay } from '../components/dates.ts';

const KINDS = [
  ['post', 'Plain posts', 'Collected posts that neither retweet, answer nor quote another.'],
  ['retweet', 'Retweets', 'Collected retweets.'],
  ['reply', 'Replies', 'Collected posts that answer another.'],
  ['quote', 'Quotes', 'Collected posts that quote another.'],
];

export function summarise({ posts, collected, users, kinds, from, to }: Workspace) {
  const inside = posts - collected;
  return {
    headline: `${countOf(posts, 'post')} by ${countOf(users, 'account')}`,
    detail:
      `${formatCount(collected)} ${collected === 1 ? 'was' : 'were'} collected${period(from, to)}.` +
      (inside > 0 ? ` Another ${formatCount(inside)} came from inside retweets and quotes.` : ''),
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
        help: 'Originals seen only inside a retweet or quote. They carry real counts of likes.',
      },
    ],
  };
}

function period(from: string | null, to: string | null): string {
  if (from === null || to === null) return '';
  const [first, last] = [formatDay(from), formatDay(to)];
  return first === last ? `, all dated ${first}` : `, dated ${first} to ${last}`;
}
