import type { Database } from 'better-sqlite3';
import { OF_AUTHOR } from '../contract/kept.ts';
import { keptIn, makeRoomFor } from './kept-names.ts';
import { quoteName } from '../contract/sql-text.ts';
import { foldName } from './source-columns.ts';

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

interface Kept {
  id: number;
  name: string;
}

/** For a column of `users`, the `post_id` of a value is the id of an account. */
function keptValue(id: number, key: string, name: string): string {
  const value = `SELECT value FROM roost_kept_values WHERE kept = ${id} AND post_id = ${key}`;
  return `(${value}) AS ${quoteName(name)}`;
}

export function usersView(kept: Kept[] = []): string {
  const more = kept.map(({ id, name }) => `, ${keptValue(id, 'roost_users.id', name)}`).join('');
  return `CREATE VIEW users AS
SELECT id, handle, name, followers, friends, listed, favourites, statuses, verified${more}
FROM roost_users WHERE id NOT IN (SELECT handle_id FROM roost_aliases)`;
}

/**
 * The definitions of `posts` and `post_facts`, which end with the files' own and the kept columns.
 */
export function postViews(
  extras: ExtraColumn[],
  kept: Kept[] = [],
  keptOfUsers: Kept[] = [],
): string[] {
  const own = extras.map(
    ({ name, slot }) => `roost_extras ->> '$."${slot}"' AS ${quoteName(name)}`,
  );
  const predicted = [
    ...kept.map(({ id, name }) => keptValue(id, 'roost_posts.id', name)),
    ...keptOfUsers.map(({ id, name }) => keptValue(id, 'roost_posts.author_id', OF_AUTHOR + name)),
  ];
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
  const names = extras.map(({ name }) => name);
  const ofAuthors = names.filter((name) => foldName(name).startsWith(OF_AUTHOR));
  makeRoomFor(db, 'posts', names);
  makeRoomFor(
    db,
    'users',
    ofAuthors.map((name) => name.slice(OF_AUTHOR.length)),
  );
  const ofUsers = keptIn(db, 'users');
  const views = [...postViews(extras, keptIn(db, 'posts'), ofUsers), usersView(ofUsers)];
  if (db.prepare('SELECT 1 FROM sqlite_schema WHERE sql = ?').get(views[0])) return;
  db.exec('DROP VIEW posts; DROP VIEW post_facts; DROP VIEW users');
  for (const view of views) db.exec(view);
}
