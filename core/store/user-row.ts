import { flag } from './post-row.ts';
import type { Author } from './sighting.ts';

export type UserRow = ReturnType<typeof userRow>;

export function userRow(author: Author, seenAt: number | null) {
  return {
    id: author.id,
    handle: author.handle,
    name: author.name,
    followers: author.followers,
    friends: author.friends,
    listed: author.listed,
    favourites: author.favourites,
    statuses: author.statuses,
    verified: flag(author.verified),
    roost_seen_at: seenAt,
  };
}

/** Keeps the profile that was seen last in time, or on a tie the one read last. */
export function mergeUsers(earlier: UserRow, later: UserRow): UserRow {
  // A record trimmed to an id or a handle says nothing of the rest of the profile.
  if (detail(earlier) !== detail(later)) return detail(later) > detail(earlier) ? later : earlier;
  const isOlder = (later.roost_seen_at ?? -Infinity) < (earlier.roost_seen_at ?? -Infinity);
  return isOlder ? earlier : later;
}

function detail({ handle, name, followers }: UserRow): number {
  return 4 * Number(handle !== null) + 2 * Number(followers !== null) + Number(name !== null);
}
