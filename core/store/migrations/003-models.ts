/** An imported table that already has the name keeps it, and the view comes once that has gone. */
export const LABELS_VIEW =
  'CREATE VIEW IF NOT EXISTS labels AS SELECT post_id, label FROM roost_labels';

/**
 * A kept column of an imported table is a real column of it. One of the posts has its values apart,
 * since merging and removing sources rewrite the posts' rows.
 */
export const models = `
CREATE TABLE roost_models (name TEXT PRIMARY KEY, summary TEXT NOT NULL, file TEXT NOT NULL) STRICT;

CREATE TABLE roost_kept (
  id INTEGER PRIMARY KEY,
  "table" TEXT NOT NULL COLLATE NOCASE,
  name TEXT NOT NULL COLLATE NOCASE,
  kept_as TEXT NOT NULL COLLATE NOCASE
) STRICT;
CREATE TABLE roost_kept_values (
  kept INTEGER NOT NULL,
  post_id TEXT NOT NULL,
  value,
  PRIMARY KEY (kept, post_id)
) WITHOUT ROWID;

CREATE TABLE roost_labels (post_id TEXT PRIMARY KEY, label TEXT NOT NULL);
${LABELS_VIEW};
`;
