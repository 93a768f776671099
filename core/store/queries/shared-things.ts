import type { Database } from 'better-sqlite3';
import type { SharedKind } from '../../contract/analyses/coordination.ts';
import type { Selection } from '../selection.ts';
import { fromSelected } from './network-links.ts';
import { RETWEETED } from './people-acts.ts';

// A retweet carries its original's text, links and parent, but its author chose none of them.
const OWN = `kind <> 'retweet'`;
const SHARED: Record<SharedKind, { posts: string; thing: string }> = {
  retweet: { posts: `kind = 'retweet'`, thing: RETWEETED },
  link: { posts: `${OWN} AND roost_links > 0`, thing: 'roost_link_list' },
  text: { posts: `${OWN} AND text IS NOT NULL`, thing: 'text' },
  reply: { posts: `${OWN} AND reply_to IS NOT NULL`, thing: 'reply_to' },
};

type Sharing = [key: number, author: string | null, seconds: number | null, thing: string | null];

/** The posts that share something of this kind, earliest first. Links come as a JSON list. */
export function sharingPosts(data: Selection, kind: SharedKind): Iterable<Sharing> {
  const { posts, thing } = SHARED[kind];
  return data.db
    .prepare<[], Sharing>(
      `SELECT roost_key, author_id, unixepoch(created_at), ${thing} ${fromSelected(data, posts)}
       ORDER BY created_at, id`,
    )
    .raw()
    .iterate();
}

export interface ActPost {
  id: string;
  createdAt: string;
  text: string | null;
}

/** Reads each post once, however often it is asked for. */
export function postsByKey(db: Database): (key: number) => ActPost {
  const query = db.prepare<[number], ActPost>(
    'SELECT id, created_at AS createdAt, text FROM roost_posts WHERE roost_key = ?',
  );
  const known = new Map<number, ActPost>();
  return (key) => {
    const post = known.get(key) ?? query.all(key)[0];
    known.set(key, post);
    return post;
  };
}
