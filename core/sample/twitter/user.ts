import type { Profile } from '../model.ts';
import { twitterDate } from './date.ts';

/** The `source` and `user` members of a tweet. */
export function authorMembers(profile: Profile): string {
  const source = `<a href="https://apps.example.org" rel="nofollow">${profile.client}</a>`;
  const user = JSON.stringify({
    id_str: profile.id,
    name: profile.name,
    screen_name: profile.handle,
    location: profile.location,
    description: profile.bio,
    protected: false,
    verified: profile.verified,
    followers_count: profile.followers,
    friends_count: profile.friends,
    listed_count: profile.listed,
    favourites_count: profile.favourites,
    statuses_count: profile.statuses,
    created_at: twitterDate(profile.createdAt),
    geo_enabled: profile.geoEnabled,
    profile_background_tile: profile.backgroundTile,
    profile_use_background_image: profile.backgroundImage,
    default_profile: profile.defaultProfile,
  });
  // Joining makes one flat string, which is smaller to keep and quicker to copy than its pieces.
  return [
    '"source":',
    JSON.stringify(source),
    ',"user":{"id":',
    profile.id,
    ',',
    user.slice(1),
  ].join('');
}
