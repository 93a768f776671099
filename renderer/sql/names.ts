import { quoteName } from '../../core/contract/sql-text.ts';

/** SQLite's reserved words, and its other keywords that queries commonly use. */
export const KEYWORDS = `add all alter and as asc autoincrement between by case cast check collate
  commit constraint create cross current current_date current_time current_timestamp default
  deferrable delete desc distinct drop else end escape except exists explain filter following
  foreign from full glob group having in index indexed inner insert intersect into is isnull join
  left like limit natural not nothing notnull null nulls offset on or order outer over partition
  pragma preceding primary raise recursive references returning right rows select set table then to
  transaction unbounded union unique update using values when where window with`.split(/\s+/);

export const FUNCTIONS = `abs avg coalesce count date datetime dense_rank domain format group_concat
  ifnull iif instr julianday lag lead length ln log10 lower matches max median min ntile nullif
  percentile pow random rank replace round row_number sqrt strftime substr sum trim unixepoch
  upper`.split(/\s+/);

/** A name as it would be typed: in quotes only if it needs them. */
export function typed(name: string): string {
  const isPlain = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u.test(name);
  return isPlain && !KEYWORDS.includes(name.toLowerCase()) ? name : quoteName(name);
}
