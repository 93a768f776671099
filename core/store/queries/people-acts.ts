import type { Selection } from '../selection.ts';
import { fromSelected } from './network-links.ts';

/** What a retweet repeats. Some formats know an original only by its author and text. */
export const RETWEETED = `coalesce(retweet_of, coalesce(roost_retweeted_user_id || ': ', '') || text)`;

/** What a post retweets or replies to. */
export const TAKEN_UP = `iif(kind = 'retweet', ${RETWEETED}, reply_to)`;

/**
 * Each author with the id of a post that they retweeted or replied to, earliest first. An original
 * that has no id goes by that of its first retweet.
 */
export function* postsTakenUp(data: Selection): Iterable<[string, string]> {
  const from = fromSelected(data, `+author_id IS NOT NULL AND ${TAKEN_UP} IS NOT NULL`);
  const rows = data.db.prepare<[], [string, string, string | null]>(
    `SELECT author_id, ${TAKEN_UP}, iif(kind = 'retweet' AND retweet_of IS NULL, id, NULL)
     ${from} ORDER BY created_at, id`,
  );
  const standIns = new Map<string, string>();
  for (const [author, original, standIn] of rows.raw().iterate()) {
    if (standIn !== null && !standIns.has(original)) standIns.set(original, standIn);
    yield [author, standIns.get(original) ?? original];
  }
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
