import { mergeExtras } from './extra-columns.ts';
import { CONTENT_COLUMNS } from './post-row.ts';
import type { PostRow } from './post-row.ts';

/**
 * Merges two rows of one post. The merge is associative, so sightings may be grouped into batches
 * and sources in any way. Their order matters only in a tie for the lead, which the earlier wins.
 */
export function mergePosts(earlier: PostRow, later: PostRow): PostRow {
  const [lead, other] = takesLead(later, earlier) ? [later, earlier] : [earlier, later];
  const merged = { ...lead };
  merged.roost_extras = mergeExtras(lead.roost_extras, other.roost_extras);
  merged.likes = highest(earlier.likes, later.likes);
  merged.retweets = highest(earlier.retweets, later.retweets);
  merged.replies = highest(earlier.replies, later.replies);
  merged.quotes = highest(earlier.quotes, later.quotes);
  merged.collected = earlier.collected | later.collected;
  merged.embedded = earlier.embedded | later.embedded;
  merged.roost_fetched = Math.max(earlier.roost_fetched, later.roost_fetched);
  merged.roost_age_seen = highest(
    earlier.likes === merged.likes ? earlier.roost_age_seen : null,
    later.likes === merged.likes ? later.roost_age_seen : null,
  );
  const fuller = isFuller(later, earlier) ? later : earlier;
  for (const column of CONTENT_COLUMNS) copy(fuller, merged, column);
  return merged;
}

function takesLead(row: PostRow, leader: PostRow): boolean {
  if (row.collected !== leader.collected) return row.collected > leader.collected;
  return (row.roost_lead_likes ?? -1) > (leader.roost_lead_likes ?? -1);
}

/** Any two different contents are ranked, so that the order of the files cannot decide. */
function isFuller(row: PostRow, other: PostRow): boolean {
  // A cut text ends in a link to the rest, which can make it the longer one.
  if (row.roost_whole_text !== other.roost_whole_text) return row.roost_whole_text === 1;
  for (const column of CONTENT_COLUMNS) {
    const value = row[column];
    const rival = other[column];
    if (value === rival) continue;
    if (value === null || rival === null) return rival === null;
    return sizeOf(value) === sizeOf(rival) ? value > rival : sizeOf(value) > sizeOf(rival);
  }
  return false;
}

function sizeOf(value: string | number): number {
  return typeof value === 'string' ? value.length : value;
}

function highest(first: number | null, second: number | null): number | null {
  return first === null || second === null ? (first ?? second) : Math.max(first, second);
}

function copy<Column extends keyof PostRow>(
  from: PostRow,
  to: Pick<PostRow, Column>,
  column: Column,
): void {
  to[column] = from[column];
}
