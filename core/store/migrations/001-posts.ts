import { postViews, usersView } from '../post-views.ts';

// Whatever is not public is named roost_…, which leaves every other name to a file's own tables
// and columns. Long values come last in a row, so that a scan of the numbers never walks them.
const POST_COLUMNS = `
  id TEXT NOT NULL,
  author_id TEXT,
  kind TEXT NOT NULL,
  collected INTEGER NOT NULL,
  embedded INTEGER NOT NULL,
  created_at TEXT,
  retweet_of TEXT,
  roost_retweeted_user_id TEXT,
  reply_to TEXT,
  reply_to_user_id TEXT,
  quote_of TEXT,
  likes INTEGER,
  retweets INTEGER,
  replies INTEGER,
  quotes INTEGER,
  truncated INTEGER,
  author_followers INTEGER,
  author_friends INTEGER,
  author_listed INTEGER,
  author_favourites INTEGER,
  author_statuses INTEGER,
  author_verified INTEGER,
  author_geo_enabled INTEGER,
  author_profile_background_tile INTEGER,
  author_profile_use_background_image INTEGER,
  author_default_profile INTEGER,
  roost_account_age REAL,
  roost_age_seen INTEGER,
  roost_lead_likes INTEGER,
  roost_fetched INTEGER NOT NULL,
  roost_whole_text INTEGER NOT NULL,
  roost_hashtags INTEGER NOT NULL,
  roost_mentions INTEGER NOT NULL,
  roost_links INTEGER NOT NULL,
  roost_media INTEGER NOT NULL,
  roost_handle_ids TEXT,
  author_handle TEXT,
  lang TEXT,
  client TEXT,
  text TEXT,
  roost_hashtag_list TEXT,
  roost_mention_list TEXT,
  roost_link_list TEXT,
  roost_extras TEXT`;

const USER_COLUMNS = `
  id TEXT NOT NULL,
  handle TEXT,
  name TEXT,
  followers INTEGER,
  friends INTEGER,
  listed INTEGER,
  favourites INTEGER,
  statuses INTEGER,
  verified INTEGER,
  roost_seen_at INTEGER`;

export const posts = `
CREATE TABLE roost_sources (
  id INTEGER PRIMARY KEY,
  file TEXT NOT NULL,
  format TEXT NOT NULL,
  encoding TEXT NOT NULL,
  compression TEXT,
  bytes INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  records INTEGER NOT NULL,
  added INTEGER NOT NULL,
  duplicates INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  rejected INTEGER NOT NULL,
  rejections TEXT NOT NULL,
  imported_at TEXT NOT NULL,
  path TEXT,
  kind TEXT NOT NULL,
  "table" TEXT,
  table_group TEXT,
  sheet TEXT,
  reading TEXT NOT NULL,
  bookmark TEXT
);
CREATE INDEX roost_sources_by_content ON roost_sources (bytes, sha256);
CREATE INDEX roost_sources_by_group ON roost_sources (table_group);

CREATE TABLE roost_columns (
  source INTEGER NOT NULL,
  written TEXT NOT NULL,
  name TEXT NOT NULL COLLATE NOCASE,
  slot INTEGER
);
CREATE INDEX roost_columns_by_source ON roost_columns (source);
CREATE INDEX roost_columns_by_name ON roost_columns (name, slot) WHERE slot IS NOT NULL;
CREATE TABLE roost_table_rows (source INTEGER NOT NULL, first INTEGER NOT NULL, last INTEGER NOT NULL);
CREATE TABLE roost_aliases (handle_id TEXT PRIMARY KEY, user_id TEXT NOT NULL) WITHOUT ROWID;

CREATE TABLE roost_totals (totals TEXT NOT NULL);
CREATE TABLE roost_state (key TEXT PRIMARY KEY, value TEXT NOT NULL);

CREATE TABLE roost_posts (roost_key INTEGER PRIMARY KEY, roost_source INTEGER, ${POST_COLUMNS});
CREATE UNIQUE INDEX roost_posts_by_id ON roost_posts (id);
CREATE INDEX roost_posts_by_author ON roost_posts (author_id);
CREATE INDEX roost_posts_by_parent ON roost_posts (reply_to) WHERE reply_to IS NOT NULL;
CREATE TABLE roost_posts_parts (roost_source INTEGER NOT NULL, ${POST_COLUMNS});
CREATE UNIQUE INDEX roost_posts_parts_by_source ON roost_posts_parts (roost_source, id);

CREATE TABLE roost_users (roost_key INTEGER PRIMARY KEY, roost_source INTEGER, ${USER_COLUMNS});
CREATE UNIQUE INDEX roost_users_by_id ON roost_users (id);
CREATE TABLE roost_users_parts (roost_source INTEGER NOT NULL, ${USER_COLUMNS});
CREATE UNIQUE INDEX roost_users_parts_by_source ON roost_users_parts (roost_source, id);

${postViews([]).join(';')};

${usersView()};

CREATE VIEW hashtags AS
SELECT post.id AS post_id, entry.value AS tag
FROM roost_posts AS post, json_each(post.roost_hashtag_list) AS entry;

CREATE VIEW mentions AS
SELECT post.id AS post_id,
  coalesce(
    entry.value ->> 0,
    (SELECT user_id FROM roost_aliases WHERE handle_id = '@' || lower(entry.value ->> 1)),
    '@' || lower(entry.value ->> 1)
  ) AS user_id,
  entry.value ->> 1 AS handle
FROM roost_posts AS post, json_each(post.roost_mention_list) AS entry;

CREATE VIEW links AS
SELECT post.id AS post_id, entry.value AS url
FROM roost_posts AS post, json_each(post.roost_link_list) AS entry;
`;
