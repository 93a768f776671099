/**
 * A list of members is named by a hash of them and never changes, so a condition that names one
 * means the same for good. A column that was kept before this migration has no checksum.
 */
export const selection = `
CREATE TABLE roost_members (
  list TEXT NOT NULL,
  member TEXT NOT NULL,
  PRIMARY KEY (list, member)
) WITHOUT ROWID;

CREATE TABLE roost_kept_checksums (kept INTEGER PRIMARY KEY, checksum TEXT NOT NULL) STRICT;
`;
