import type { Topic } from './text/topic.ts';
import { BUSES, FERRIES } from './text/topics/commuters.ts';
import { BAKING, MARKET } from './text/topics/cooks.ts';
import { BUDGET, HOUSING } from './text/topics/council.ts';
import { MATCHES, SQUAD } from './text/topics/football.ts';
import { ALLOTMENTS, FLOWERS } from './text/topics/gardeners.ts';
import { GIGS, RECORDINGS } from './text/topics/musicians.ts';
import { SHORE, SKY } from './text/topics/naturalists.ts';

export interface Community {
  name: string;
  /** Its share of the accounts. */
  share: number;
  /** The shares of its posts that bring good and bad news. The rest are plain. */
  mood: { good: number; bad: number };
  topics: readonly Topic[];
  /** What its members call themselves. */
  roles: readonly string[];
}

/** A ring: the bridges of a community lead to the two beside it. */
export const COMMUNITIES: readonly Community[] = [
  {
    name: 'commuters',
    share: 0.22,
    mood: { good: 0.1, bad: 0.7 },
    topics: [FERRIES, BUSES],
    roles: ['Ferry regular', 'Usually at a bus stop', 'Season ticket holder'],
  },
  {
    name: 'football',
    share: 0.19,
    mood: { good: 0.55, bad: 0.28 },
    topics: [MATCHES, SQUAD],
    roles: ['Puffins fan, home and away', 'North stand, row F', 'Under-nines coach'],
  },
  {
    name: 'musicians',
    share: 0.1,
    mood: { good: 0.5, bad: 0.12 },
    topics: [GIGS, RECORDINGS],
    roles: ['Plays bass in three bands', 'Front row at every gig', 'Sound engineer'],
  },
  {
    name: 'cooks',
    share: 0.13,
    mood: { good: 0.65, bad: 0.1 },
    topics: [BAKING, MARKET],
    roles: ['Home baker', 'Market stallholder', 'Always thinking about lunch'],
  },
  {
    name: 'gardeners',
    share: 0.16,
    mood: { good: 0.75, bad: 0.07 },
    topics: [ALLOTMENTS, FLOWERS],
    roles: ['Allotment keeper', 'Seed saver', 'Grows too many courgettes'],
  },
  {
    name: 'naturalists',
    share: 0.08,
    mood: { good: 0.15, bad: 0.1 },
    topics: [SHORE, SKY],
    roles: ['Counts seabirds', 'Backyard astronomer', 'Rock pool surveyor'],
  },
  {
    name: 'council',
    share: 0.12,
    mood: { good: 0.15, bad: 0.5 },
    topics: [BUDGET, HOUSING],
    roles: ['Reads the council minutes', 'Local reporter', 'Tenants’ association member'],
  },
];
