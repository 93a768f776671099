import { isKnownFeature } from '../../contract/analyses/likes-features.ts';
import type { KnownFeature } from '../../contract/analyses/likes-features.ts';
import type { LikesParams } from '../../contract/analyses/likes.ts';
import { nameOnPosts } from '../../contract/kept.ts';
import { quoteName, quoteValue } from '../../contract/sql-text.ts';
import { keptIn } from '../kept-names.ts';
import { commonestGroups } from '../kept-values.ts';
import { selectPosts } from '../selection.ts';
import type { Selection } from '../selection.ts';
import { columnsOf } from './relation.ts';

type RowChoice = Pick<LikesParams, 'rows' | 'target'>;
export type LikesRow = [id: string, text: string | null, target: number, ...(number | null)[]];

/** Ids are text, so a run of digits counts as a number too. */
function numberIn(column: string): string {
  const name = quoteName(column);
  return `CASE WHEN typeof(${name}) IN ('integer', 'real') THEN ${name}
    WHEN ${name} <> '' AND ${name} NOT GLOB '*[^0-9]*' THEN CAST(${name} AS REAL) END`;
}

const EXPRESSIONS: Record<KnownFeature, string> = {
  length: 'length(text)',
  hashtags: 'roost_hashtags',
  mentions: 'roost_mentions',
  links: 'roost_links',
  media: 'roost_media',
  reply: `kind = 'reply'`,
  quote: 'quote_of IS NOT NULL',
  hour: 'CAST(substr(created_at, 12, 2) AS INTEGER)',
  weekday: `strftime('%u', created_at) - 1`,
  post_age: 'max(roost_age_seen, 0) / 3600.0',
  followers: 'author_followers',
  friends: 'author_friends',
  favourites: 'author_favourites',
  statuses: 'author_statuses',
  listed: 'author_listed',
  verified: 'author_verified',
  account_age: 'max(roost_account_age, 0)',
  author_id: numberIn('author_id'),
  // The caller computes these from the text.
  words: 'NULL',
  sentiment: 'NULL',
};

function condition({ rows, target }: RowChoice): string {
  const chosen = {
    originals: `kind <> 'retweet' AND (roost_real_counts OR embedded OR ${target} > 0)`,
    embedded: `kind <> 'retweet' AND embedded`,
    collected: 'collected',
  };
  return `${target} >= 0 AND ${chosen[rows]}`;
}

/** The SQL for a column of `posts`, or for `COLUMN=VALUE`, which is 1 where it has that value, else 0. */
export function columnFeature(name: string, columns: string[]): string | undefined {
  if (columns.includes(name)) return numberIn(name);
  const column = columns.find((one) => name.startsWith(`${one}=`));
  if (column === undefined) return undefined;
  return `CAST(${quoteName(column)} AS TEXT) IS ${quoteValue(name.slice(column.length + 1))}`;
}

export function countLikesRows(data: Selection, choice: RowChoice): number {
  return selectPosts<[number]>(data, 'count(*)', condition(choice)).all()[0][0];
}

export function likesRows(data: Selection, choice: RowChoice, features: string[]) {
  const names = columnsOf(data.db, 'posts');
  const columns = features.map((name) =>
    isKnownFeature(name) ? EXPRESSIONS[name] : (columnFeature(name, names) ?? 'NULL'),
  );
  const all = ['id', 'text', choice.target, ...columns].join(', ');
  return selectPosts<LikesRow>(data, all, condition(choice)).iterate();
}

/** How many selected posts there are, and how many of them have any value for the target. */
export function countWithTarget(data: Selection, { target }: RowChoice): [number, number] {
  return selectPosts<[number, number]>(data, `count(*), count(${target})`, '1').all()[0];
}

const ROWS_TO_INSPECT = 2000;

/**
 * Columns of `posts` that hold numbers in the first rows, and that no named feature stands for. A kept
 * column of groups gives a feature for each of its largest.
 */
export function otherNumericColumns(data: Selection, choice: RowChoice): string[] {
  const covered = new Set([...Object.values(EXPRESSIONS), 'collected', 'embedded', choice.target]);
  const names = columnsOf(data.db, 'posts').filter(
    (name) => !covered.has(name) && !isKnownFeature(name),
  );
  const numeric = new Set<number>();
  let inspected = 0;
  const columns = names.map(quoteName).join(', ');
  for (const row of selectPosts(data, columns, condition(choice)).iterate()) {
    row.forEach((value, at) => typeof value === 'number' && numeric.add(at));
    if (++inspected === ROWS_TO_INSPECT) break;
  }
  const groups = keptGroups(data);
  return names.flatMap(
    (name, at) =>
      groups.get(name)?.map((group) => `${name}=${group}`) ?? (numeric.has(at) ? name : []),
  );
}

function keptGroups({ db }: Selection) {
  const entries = ['posts', 'users'].flatMap((table) =>
    keptIn(db, table).map(
      ({ id, name }) => [nameOnPosts({ table, name }), commonestGroups(db, table, id)] as const,
    ),
  );
  return new Map(entries);
}
