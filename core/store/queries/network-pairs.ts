import { selectPosts } from '../selection.ts';
import type { Selection } from '../selection.ts';

/** The retweeter and the original author of each selected retweet. */
export function retweetPairs(data: Selection) {
  return selectPosts<[string, string]>(
    data,
    'author_id, roost_retweeted_user_id',
    'collected AND author_id IS NOT NULL AND roost_retweeted_user_id IS NOT NULL',
  ).iterate();
}

/** Each account's handle as last seen, or its id if none is known. */
export function labelsOf({ db }: Selection, ids: string[]): string[] {
  const handleOf = db.prepare<[string], string | null>('SELECT handle FROM users WHERE id = ?');
  handleOf.pluck();
  return ids.map((id) => handleOf.get(id) ?? id);
}
