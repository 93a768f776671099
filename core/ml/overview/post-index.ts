import type { EntityKind } from '../../contract/overview.ts';
import type { Coded, CodedList } from './coded.ts';

/** The posts as coded columns, by their keys. A key that no post has is unknown in every column. */
export interface PostIndex {
  /** `created_at` is in seconds since 1970. Text that seldom repeats is left out. */
  columns: Map<string, Coded>;
  entities: Record<EntityKind, CodedList>;
  /** The key of the post that each retweet repeats, or 0. */
  originals: Uint32Array;
}

export const TIME = 'created_at';

export const COUNTS = `likes retweets replies quotes author_followers author_friends author_listed
  author_favourites author_statuses`.split(/\s+/);

export const CATEGORIES = ['kind', 'lang', 'client', 'author_id', 'author_verified'];

/** What every index has. Its other columns are a file's own, or were kept from a model. */
export const STANDARD_COLUMNS = ['collected', TIME, ...COUNTS, ...CATEGORIES];

export function columnIn({ columns }: PostIndex, name: string): Coded {
  const column = columns.get(name);
  if (!column) throw new Error(`The index of the posts lacks ${name}.`);
  return column;
}

export function ownColumns({ columns }: PostIndex): string[] {
  return [...columns.keys()].filter((name) => !STANDARD_COLUMNS.includes(name));
}
