import type { Database } from 'better-sqlite3';
import type { LinkKind } from '../../contract/analyses/network.ts';
import type { Cell } from '../../contract/table.ts';
import { quoteName } from '../../contract/sql-text.ts';
import type { Selection } from '../selection.ts';

const IS_RETWEET = `(kind = 'retweet' OR roost_retweeted_user_id IS NOT NULL)`;
const authorOf = (column: string) =>
  `(SELECT author_id FROM roost_posts WHERE id = post.${column})`;

/** For each kind: the posts that count, where their edges start, and a JSON list of where they end. */
const LINKS: Record<LinkKind, { posts: string; source: string; targets: string }> = {
  retweet: {
    posts: IS_RETWEET,
    source: 'author_id',
    targets: `json_array(coalesce(roost_retweeted_user_id, ${authorOf('retweet_of')}))`,
  },
  reply: {
    posts: `NOT ${IS_RETWEET} AND coalesce(reply_to, reply_to_user_id) IS NOT NULL`,
    source: 'author_id',
    targets: `json_array(coalesce(reply_to_user_id, ${authorOf('reply_to')}))`,
  },
  quote: {
    posts: `NOT ${IS_RETWEET} AND quote_of IS NOT NULL`,
    source: 'author_id',
    targets: `json_array(${authorOf('quote_of')})`,
  },
  mention: {
    posts: 'roost_mentions > 0',
    source: 'author_id',
    targets: '(SELECT json_group_array(DISTINCT user_id) FROM mentions WHERE post_id = post.id)',
  },
  thread: {
    posts: `NOT ${IS_RETWEET} AND reply_to IS NOT NULL`,
    source: 'id',
    targets: 'json_array(reply_to)',
  },
  hashtag: { posts: 'roost_hashtags > 1', source: 'NULL', targets: 'roost_hashtag_list' },
};

export interface PostLinks {
  id: string;
  createdAt: string | null;
  /** `null` where an account is unknown. Hashtags have no source: the targets link each other. */
  source: string | null;
  targets: (string | null)[];
}

/** The part of a query from FROM on, for the selected, collected posts that meet `condition`. */
export function fromSelected({ where }: Selection, condition: string): string {
  const selected =
    where === null
      ? ''
      : `AND roost_key IN (SELECT roost_key FROM post_facts AS posts WHERE (${where}\n))`;
  return `FROM roost_posts AS post WHERE collected AND (${condition}) ${selected}`;
}

/** The posts that make the edges of this kind, earliest first. */
export function* postLinks(
  data: Selection,
  kind: LinkKind,
  countRetweets: boolean,
): Generator<PostLinks> {
  const { posts, source, targets } = LINKS[kind];
  const condition = countRetweets || kind === 'retweet' ? posts : `${posts} AND NOT ${IS_RETWEET}`;
  const rows = data.db
    .prepare<[], [string, string | null, string | null, string]>(
      `SELECT id, created_at, ${source}, ${targets} ${fromSelected(data, condition)}
       ORDER BY created_at, id`,
    )
    .raw();
  for (const [id, createdAt, source, targets] of rows.iterate()) {
    yield { id, createdAt, source, targets: JSON.parse(targets) as PostLinks['targets'] };
  }
}

export function edgeRows(db: Database, table: string, isWeighted: boolean) {
  return db
    .prepare<[], [string | null, string | null, Cell]>(
      `SELECT CAST(source AS TEXT), CAST(target AS TEXT), ${isWeighted ? 'weight' : '1'}
       FROM ${quoteName(table)}`,
    )
    .raw()
    .iterate();
}

export function hasPosts(db: Database): boolean {
  return db.prepare('SELECT 1 FROM roost_posts').get() !== undefined;
}
