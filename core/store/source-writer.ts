import type { Database } from 'better-sqlite3';
import { ExtraColumns } from './extra-columns.ts';
import { mergePosts } from './merge-posts.ts';
import { MergedTable } from './merged-table.ts';
import { FETCHED, kindOf, postRow } from './post-row.ts';
import type { PostRow } from './post-row.ts';
import { prepared } from './prepared.ts';
import type { Observation } from './sighting.ts';
import { mergeUsers, userRow } from './user-row.ts';
import type { UserRow } from './user-row.ts';

export type KnownPost = Pick<PostRow, 'text' | 'author_id' | 'created_at'>;

/** Writes the posts of one source, inside `writeChange`. It holds them until `flush`. */
export class SourceWriter {
  readonly #db: Database;
  readonly #source: number;
  readonly #posts: MergedTable<PostRow>;
  readonly #users: MergedTable<UserRow>;
  readonly #extras: ExtraColumns;
  readonly #lastKeyBefore: number;
  #added = 0;
  #hasLikedOriginal: boolean;

  /** `before` is for a source that is being added to. */
  constructor(db: Database, source: number, before?: { hasLikedOriginal: boolean }) {
    this.#db = db;
    this.#source = source;
    this.#posts = new MergedTable(db, 'roost_posts', source, mergePosts);
    this.#users = new MergedTable(db, 'roost_users', source, mergeUsers);
    const lastKey = prepared<[], number | null>(db, 'SELECT max(roost_key) FROM roost_posts');
    this.#extras = new ExtraColumns(db, source);
    this.#hasLikedOriginal = before?.hasLikedOriginal ?? false;
    const hasDoubtfulRows = before && !before.hasLikedOriginal;
    this.#lastKeyBefore = hasDoubtfulRows ? 0 : (lastKey.pluck().get() ?? 0);
  }

  get hasLikedOriginal(): boolean {
    return this.#hasLikedOriginal;
  }

  find(id: string): KnownPost | undefined {
    return this.#posts.find(id, 'text', 'author_id', 'created_at');
  }

  add({ post, embedded, users = [], streamedAt }: Observation): void {
    // Taking the original's text now spares rewriting most retweets when the import ends.
    const original = embedded.find(
      (inner) =>
        inner.id === post.retweetOf && kindOf(inner) !== 'retweet' && inner.content.text !== null,
    );
    const { content } = original ?? post;
    this.#posts.add(postRow(post, content, true, streamedAt, this.#extras.encode(post)));
    if (kindOf(post) !== 'retweet' && (post.likes ?? 0) > 0) this.#hasLikedOriginal = true;

    // Every profile in a record is at least as recent as its outermost post.
    const seenAt = streamedAt ?? post.createdAt;
    for (const user of users) this.#users.add(userRow(user, seenAt));
    for (const inner of embedded) {
      this.#posts.add(postRow(inner, inner.content, false, streamedAt, this.#extras.encode(inner)));
      if (inner.author) this.#users.add(userRow(inner.author, seenAt));
    }
    if (post.author) this.#users.add(userRow(post.author, seenAt));
  }

  flush(): void {
    this.#posts.flush((row, before) => {
      if (row.collected && !before?.collected) this.#added++;
    });
    this.#users.flush();
  }

  /** Gives the number of posts that had not been collected before. */
  finish(): number {
    this.flush();
    if (this.#hasLikedOriginal) this.#confirmFetched();
    return this.#added;
  }

  #confirmFetched(): void {
    const confirm = `SET roost_fetched = ${FETCHED.yes}`;
    const doubtful = `roost_source = ${this.#source} AND roost_fetched = ${FETCHED.perhaps}
      AND likes = 0 AND kind <> 'retweet'`;
    this.#db.exec(`
      UPDATE roost_posts ${confirm} WHERE roost_key > ${this.#lastKeyBefore} AND ${doubtful};
      UPDATE roost_posts ${confirm} WHERE id IN (SELECT id FROM roost_posts_parts WHERE ${doubtful});
      UPDATE roost_posts_parts ${confirm} WHERE ${doubtful};`);
  }
}
