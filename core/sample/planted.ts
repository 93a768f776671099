import { createAccounts } from './accounts.ts';
import type { Community } from './communities.ts';
import type { SampleOptions } from './model.ts';

export { COORDINATION_SECONDS } from './campaign.ts';
export { COMMUNITIES } from './communities.ts';
export { LIKE_COEFFICIENTS, LIKE_NOISE } from './likes.ts';
export { BURSTS } from './timeline.ts';

export interface PlantedAccounts {
  /** The name of each account's community, by account id. */
  communityOf: Map<string, string>;
  coordinatedIds: string[];
}

/** The truth about the accounts of the sample written with the same options. */
export function plantedAccounts(options: SampleOptions): PlantedAccounts {
  const accounts = createAccounts(options);
  return {
    communityOf: new Map(accounts.map(({ profile, community }) => [profile.id, community.name])),
    coordinatedIds: accounts.filter((one) => one.coordinated).map((one) => one.profile.id),
  };
}

/** The hashtags that belong to a community, in lower case and without `#`. */
export function plantedHashtags(community: Community): string[] {
  return community.topics.flatMap((topic) => topic.hashtags.map((tag) => tag.toLowerCase()));
}
