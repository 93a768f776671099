import type { Database } from 'better-sqlite3';
import { keptIn, makeRoomFor } from './kept-names.ts';
import { quoteName } from '../contract/sql-text.ts';

export const POST_COLUMNS = `
  id author_id author_handle text created_at lang kind retweet_of reply_to quote_of
  reply_to_user_id likes retweets replies quotes truncated client collected embedded
  author_followers author_friends author_listed author_favourites author_statuses
  author_verified author_geo_enabled author_profile_background_tile
  author_profile_use_background_image author_default_profile`
  .trim()
  .split(/\s+/);

interface ExtraColumn {
  name: string;
  slot: number;
}

/**
 * The definitions of `posts` and `post_facts`, which end with the files' own and the kept columns.
 */
export function postViews(
  extras: ExtraColumn[],
  kept: { id: number; name: string }[] = [],
): string[] {
  const own = extras.map(
    ({ name, slot }) => `roost_extras ->> '$."${slot}"' AS ${quoteName(name)}`,
  );
  const predicted = kept.map(
    ({ id, name }) =>
      `(SELECT value FROM roost_kept_values WHERE kept = ${id} AND post_id ` +
      `= roost_posts.id) AS ${quoteName(name)}`,
  );
  const columns = [...POST_COLUMNS, ...own, ...predicted].join(', ');
  return [
    `CREATE VIEW posts AS SELECT ${columns} FROM roost_posts`,
    `CREATE VIEW post_facts AS SELECT ${columns},
       roost_key, roost_hashtags, roost_mentions, roost_links, roost_media, roost_account_age,
       roost_age_seen, roost_retweeted_user_id,
       kind <> 'retweet' AND likes IS NOT NULL AND (embedded OR likes > 0 OR roost_fetched = 2)
         AS roost_real_counts
     FROM roost_posts`,
  ];
}

/** A column has the spelling and the place that it got from the first source to have it. */
export function refreshPostViews(db: Database): void {
  const extras = db
    .prepare<[], ExtraColumn>(
      `SELECT name, slot, min(rowid) AS place FROM roost_columns
       WHERE slot IS NOT NULL GROUP BY slot ORDER BY place`,
    )
    .all();
  makeRoomFor(
    db,
    'posts',
    extras.map(({ name }) => name),
  );
  const views = postViews(extras, keptIn(db, 'posts'));
  if (db.prepare('SELECT 1 FROM sqlite_schema WHERE sql = ?').get(views[0])) return;
  db.exec('DROP VIEW posts; DROP VIEW post_facts');
  for (const view of views) db.exec(view);
}
