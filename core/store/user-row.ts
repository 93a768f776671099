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
  // A record trimmed to the author's id says nothing of the profile.
  if (hasProfile(earlier) !== hasProfile(later)) return hasProfile(later) ? later : earlier;
  const isOlder = (later.roost_seen_at ?? -Infinity) < (earlier.roost_seen_at ?? -Infinity);
  return isOlder ? earlier : later;
}

function hasProfile(user: UserRow): boolean {
  return user.handle !== null || user.followers !== null;
}
