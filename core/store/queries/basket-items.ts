import type { Database } from 'better-sqlite3';
import type { ItemKind } from '../../contract/analyses/patterns.ts';
import { quoteName } from '../../contract/sql-text.ts';
import type { Selection } from '../selection.ts';
import { fromSelected } from './network-links.ts';

type ListKind = Exclude<ItemKind, 'settings' | 'columns'>;
type ItemRow = [id: string, author: string | null, list: string];

const LISTS: Record<ListKind, { posts: string; list: string }> = {
  hashtags: { posts: 'roost_hashtags > 0', list: 'roost_hashtag_list' },
  mentions: {
    posts: 'roost_mentions > 0',
    list: '(SELECT json_group_array(user_id) FROM mentions WHERE post_id = post.id)',
  },
  domains: { posts: 'roost_links > 0', list: 'roost_link_list' },
};

/** Each selected post, by id, with a JSON list of its entities or of these columns' values. */
export function itemRows(
  data: Selection,
  source: ListKind | string[],
  countRetweets: boolean,
): Iterable<ItemRow> {
  const { posts, list } = Array.isArray(source)
    ? {
        posts: 'TRUE',
        list: `(SELECT json_array(${source.map(quoteName).join()}) FROM post_facts
                WHERE roost_key = post.roost_key)`,
      }
    : LISTS[source];
  const from = fromSelected(data, countRetweets ? posts : `${posts} AND kind <> 'retweet'`);
  return data.db
    .prepare<[], ItemRow>(`SELECT id, author_id, ${list} ${from} ORDER BY id`)
    .raw()
    .iterate();
}

export function latestOf(db: Database, ids: string[], most: number): string[] {
  return db
    .prepare<[string, number], string>(
      `SELECT post.id FROM json_each(?) AS wanted CROSS JOIN roost_posts AS post
       WHERE post.id = wanted.value ORDER BY created_at DESC, post.id DESC LIMIT ?`,
    )
    .pluck()
    .all(JSON.stringify(ids), most);
}
