import type { Database } from 'better-sqlite3';
import { selectPosts } from '../selection.ts';
import type { Selection } from '../selection.ts';

/** Each retweet with its original, where that was seen only inside other posts. */
export function embeddedOriginals(db: Database): Iterable<[retweet: string, original: string]> {
  return db
    .prepare<[], [string, string]>(
      `SELECT retweet.id, original.id FROM roost_posts AS retweet CROSS JOIN roost_posts AS original
       WHERE retweet.retweet_of IS NOT NULL AND original.id = retweet.retweet_of
         AND NOT original.collected
       ORDER BY retweet.roost_key`,
    )
    .raw()
    .iterate();
}

export function collectedIds(data: Selection): Iterable<[string]> {
  return selectPosts<[string]>(data, 'id', 'collected').iterate();
}
