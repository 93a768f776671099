import type { Selection } from '../selection.ts';
import { fromSelected } from './network-links.ts';

/** The post that one retweets or replies to. */
export const TAKEN_UP = `iif(kind = 'retweet', retweet_of, reply_to)`;

/** Each author with a post that they retweeted or replied to, earliest first. */
export function postsTakenUp(data: Selection): Iterable<[string, string]> {
  const from = fromSelected(data, `+author_id IS NOT NULL AND ${TAKEN_UP} IS NOT NULL`);
  return data.db
    .prepare<[], [string, string]>(`SELECT author_id, ${TAKEN_UP} ${from} ORDER BY created_at, id`)
    .raw()
    .iterate();
}

/** The author, account and handle of each row of `mentions` that is in a selected post. */
export function mentionsMade(
  data: Selection,
  countRetweets: boolean,
): Iterable<[string, string, string | null]> {
  const kinds = countRetweets ? '' : `AND kind <> 'retweet'`;
  const from = fromSelected(data, `+author_id IS NOT NULL AND roost_mentions > 0 ${kinds}`);
  return data.db
    .prepare<[], [string, string, string | null]>(
      `SELECT author_id, user_id, handle
       FROM (SELECT id, author_id ${from}) AS chosen CROSS JOIN mentions ON post_id = chosen.id
       WHERE user_id IS NOT NULL`,
    )
    .raw()
    .iterate();
}
