import type { Chip } from '../../core/contract/chips.ts';
import type { EntityKind, Ranking, TimeUnit } from '../../core/contract/overview.ts';
import { isolated } from '../../core/contract/words.ts';
import { TIME } from '../../core/ml/overview/post-index.ts';
import { timeText, WEEKDAYS } from '../../core/ml/overview/tables.ts';
import { rangeName } from '../charts/histogram.ts';
import { formatDay, formatMoment, formatMonth } from '../components/dates.ts';

export type Ranked = Pick<Ranking['top'][number], 'value' | 'name'>;

const FIELDS = new Map(
  Object.entries({
    kind: 'Kind',
    lang: 'Language',
    client: 'Client',
    author_id: 'Author',
    author_verified: 'Verified',
    likes: 'Likes',
    retweets: 'Retweets',
    replies: 'Replies',
    quotes: 'Quotes',
    author_followers: 'Author’s followers',
    author_friends: 'Author’s friends',
    author_listed: 'Lists the author is on',
    author_favourites: 'Likes given by the author',
    author_statuses: 'Author’s posts',
  }),
);

const languages = new Intl.DisplayNames('en', { type: 'language' });

export function fieldName(field: string): string {
  return FIELDS.get(field) ?? field;
}

export function valueName(field: string, { value, name }: Ranked): string {
  if (field === 'author_id') return name === null ? String(value) : `@${name}`;
  if (field === 'author_verified') return value ? 'yes' : 'no';
  return field === 'lang' ? languageName(String(value)) : String(value);
}

/** A file may say anything, and some codes are the platform's own. */
function languageName(code: string): string {
  if (code === 'und') return 'Undetermined';
  return /^[a-z]{2,3}(-[a-z]{2})?$/i.test(code) ? (languages.of(code) ?? code) : code;
}

export function entityName(kind: EntityKind, entity: Ranked): string {
  if (kind === 'mention') return valueName('author_id', entity);
  return kind === 'hashtag' ? `#${entity.value}` : String(entity.value);
}

export function valueChip(field: string, ranked: Ranked): Chip {
  const label = `${fieldName(field)}: ${isolated(valueName(field, ranked))}`;
  return { is: 'value', field, value: ranked.value, label };
}

export function entityChip(kind: EntityKind, entity: Ranked): Chip {
  const verb = { hashtag: '', mention: 'Mentions ', domain: 'Links to ' }[kind];
  const label = verb + isolated(entityName(kind, entity));
  return { is: 'entity', kind, value: String(entity.value), label };
}

export function hourChip(hourOfWeek: number): Chip {
  const [weekday, hour] = [Math.floor(hourOfWeek / 24), hourOfWeek % 24];
  const label = `${WEEKDAYS[weekday]}s, ${hour}:00 to ${hour}:59 UTC`;
  return { is: 'hour', weekday, hour, label };
}

export function rangeChip(field: string, from: number, below: number): Chip {
  const label = `${fieldName(field)}: ${rangeName(from, below)}`;
  return { is: 'range', field, from, below, label };
}

export function periodName(unit: TimeUnit, from: number, below: number): string {
  const [first, last] = [1000 * from, 1000 * (below - 1)];
  const days = [first, last].map(unit === 'month' ? formatMonth : formatDay);
  if (unit !== 'minute' && unit !== 'hour') return [...new Set(days)].join(' to ');
  const end = days[0] === days[1] ? formatMoment(last).split(', ')[1] : formatMoment(last);
  return `${formatMoment(first).replace(' UTC', '')} to ${end}`;
}

export function periodChip(unit: TimeUnit, from: number, below: number): Chip {
  const label = periodName(unit, from, below);
  return { is: 'range', field: TIME, from: timeText(from), below: timeText(below), label };
}
