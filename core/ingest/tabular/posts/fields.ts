import type { POST_FIELDS } from '../../../contract/import-options.ts';

/** Fields that add to the others, and that no option maps. */
type Hint =
  | 'full_text'
  | 'truncated'
  | 'url'
  | 'time_of_day'
  | 'zone'
  | 'kind'
  | 'is_retweet'
  | 'is_reply'
  | 'is_quote'
  | 'retweeted_handle'
  | 'quoted_user_id'
  | 'quoted_handle'
  | 'references'
  | 'entities'
  | 'hashtags'
  | 'mentions'
  | 'mention_ids'
  | 'links'
  | 'media'
  | 'author_created_at'
  | 'author_geo_enabled'
  | 'author_profile_background_tile'
  | 'author_profile_use_background_image'
  | 'author_default_profile';

export type Field = keyof typeof POST_FIELDS | Hint;

/** The column that holds each field. */
export type Places = Partial<Record<Field, number>>;

/** The names that each field's column may have, the best first, parted by spaces. */
export type Names = Partial<Record<Field, string>>;

/** A post's columns, and those of the posts that the row shows inside it. */
export interface Mapping {
  post: Places;
  /** The entities of a full text, where the row has a shorter one too. */
  extended?: Mapping;
  retweeted?: Mapping;
  quoted?: Mapping;
}

export function entriesOf<T>(record: Partial<Record<Field, T>>): [Field, T][] {
  return Object.entries(record) as [Field, T][];
}
