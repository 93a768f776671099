import type { Database } from 'better-sqlite3';
import type { Hashtag } from '../../contract/network-view.ts';
import type { Account, Post } from '../../contract/workspace.ts';
import { BY_AUTHOR, WITH_TAG } from './relation.ts';

const TOP_POSTS = 5;
const POSTS = `
  SELECT posts.id, author_id, author_handle, users.name AS author_name, text, created_at, kind,
    likes, retweets, replies
  FROM post_facts AS posts LEFT JOIN users ON users.id = author_id`;

export function readPost(db: Database, id: string): Post | null {
  return db.prepare<[string], Post>(`${POSTS} WHERE posts.id = ?`).get(id) ?? null;
}

export function readPostsAt(db: Database, keys: Iterable<number>): Post[] {
  const post = db.prepare<[number], Post>(`${POSTS} WHERE roost_key = ?`);
  return Array.from(keys).flatMap((key) => post.all(key));
}

/** The latest handle of each account, by its id. */
export function handleReader(db: Database): (id: string) => string | null {
  const handle = db.prepare<[string], string | null>('SELECT handle FROM users WHERE id = ?');
  return (id) => handle.pluck().get(id) ?? null;
}

export function readAccount(db: Database, id: string): Account | null {
  const user = db
    .prepare<[string], Omit<Account, 'topPosts'>>(
      `SELECT id, handle, name, followers, friends, statuses, verified,
         (SELECT count(*) FROM posts WHERE author_id = users.id) AS postCount
       FROM users WHERE id = ?`,
    )
    .get(id);
  return user ? { ...user, topPosts: topPosts(db, BY_AUTHOR, id) } : null;
}

export function readHashtag(db: Database, tag: string): Hashtag | null {
  const count = db.prepare<[string], number>('SELECT count(*) FROM hashtags WHERE tag = ?');
  const postCount = count.pluck().get(tag);
  return postCount ? { tag, postCount, topPosts: topPosts(db, `posts.${WITH_TAG}`, tag) } : null;
}

function topPosts(db: Database, condition: string, value: string): Post[] {
  return db
    .prepare<[string], Post>(
      `${POSTS} WHERE ${condition}
       ORDER BY kind = 'retweet', likes DESC, created_at DESC LIMIT ${TOP_POSTS}`,
    )
    .all(value);
}
