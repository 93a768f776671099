import { seededRandom, type Random } from '../ml/random.ts';
import { COMMUNITIES, type Community } from './communities.ts';
import { logNormal, normal, pick, pickEarly, weightedPicker } from './draws.ts';
import { chooseFollows } from './follows.ts';
import type { Account, SampleOptions } from './model.ts';
import { accountNamer } from './names.ts';
import { drawProfile } from './profile.ts';
import { LANGUAGES } from './text/topics/languages.ts';

export const COORDINATED_ACCOUNTS = 8;

/** The standing of each community's hubs. Fixed, so that no seed lets one voice drown the rest. */
const HUB_STANDINGS = [3.1, 2.8, 2.6];
const HIGHEST_ORDINARY_STANDING = 2.6;
const BILINGUAL_SHARE = 0.07;

/** Grows more slowly than the posts do, as in a real collection: 2,400 at 20,000 posts. */
function accountCount(posts: number): number {
  return Math.max(60, Math.round(2400 * Math.exp(0.7 * Math.log(posts / 20_000))));
}

/** Everyone who may appear in the sample. A few of them never post. */
export function createAccounts({ posts, seed }: SampleOptions): Account[] {
  const random = seededRandom(seed);
  const nameOf = accountNamer(random);
  const accounts: Account[] = [];

  function add(community: Community, standing: number, coordinated = false): void {
    const activity = coordinated ? 1 : Math.min(12, logNormal(random, 1, 0.8));
    const person = { community, coordinated, activity, ...nameOf(accounts.length) };
    const bilingual = !coordinated && standing < 2 && random() < BILINGUAL_SHARE;
    accounts.push({
      profile: drawProfile(random, accounts.length, standing, person),
      community,
      coordinated,
      activity,
      favouriteTopic: pick(random, community.topics),
      otherLanguage: bilingual ? pickEarly(random, LANGUAGES) : null,
      follows: [],
      audience: [],
    });
  }

  const size = accountCount(posts);
  for (const community of COMMUNITIES) {
    for (const standing of HUB_STANDINGS) add(community, standing + 0.1 * normal(random));
  }
  const council = COMMUNITIES[COMMUNITIES.length - 1];
  for (let member = 0; member < COORDINATED_ACCOUNTS; member++) add(council, -1 - random(), true);
  const pickCommunity = weightedPicker(COMMUNITIES, (community) => community.share);
  while (accounts.length < size) add(pickCommunity(random), drawStanding(random, size));

  chooseFollows(random, accounts);
  return accounts;
}

/** A larger population has room for greater celebrities. */
function drawStanding(random: Random, population: number): number {
  const ceiling = HIGHEST_ORDINARY_STANDING + 0.4 * Math.max(0, Math.log(population / 2400));
  const standing = normal(random);
  return standing > ceiling ? drawStanding(random, population) : standing;
}

/** How often an account starts a conversation, relative to the others. */
export function postingRate({ activity, profile }: Account): number {
  return Math.sqrt(activity * profile.followers);
}
