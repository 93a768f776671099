import type { Random } from '../ml/random.ts';
import { integerBetween, logNormal, pick, pickEarly } from './draws.ts';
import type { Account, Profile } from './model.ts';
import { snowflake } from './snowflake.ts';
import { DAY, START } from './timeline.ts';

/** Enough that the likes model never asks for fewer than no likes. */
const FEWEST_FOLLOWERS = 12;

/** Accounts made before this have short, serial ids. */
const LONG_IDS_SINCE = Date.UTC(2016, 1, 1);

const CLIENTS = ['Phone', 'Web', 'Tablet', 'Desk', 'Scheduler'].map((on) => `Synthetic ${on}`);
const LOCATIONS = ['Wrenmouth', '', 'Old Quay, Wrenmouth', 'Gull End', 'Upper Wren', 'Tern Island'];
const ASIDES = [
  'Tea first.',
  'Born by the harbour.',
  'New in town.',
  'Walks everywhere.',
  'Owned by a cat.',
  'Early riser.',
  'Swims all year.',
];

type Person = Pick<Account, 'community' | 'coordinated' | 'activity'> &
  Pick<Profile, 'handle' | 'name'>;

/** `standing` is a standard normal score, from which followers and much else follow. */
export function drawProfile(
  random: Random,
  index: number,
  standing: number,
  { community, coordinated, activity, handle, name }: Person,
): Profile {
  const ageInDays = coordinated ? 20 + 3 * random() : 60 + 4800 * random();
  const createdAt = Math.floor(START - ageInDays * DAY);
  // The square bends the top of the log-normal into a tail with a few celebrities.
  const fame = 1.15 * standing + 0.2 * Math.max(0, standing) * Math.min(standing, 3.5);
  const followers = FEWEST_FOLLOWERS + Math.floor(230 * Math.exp(fame));
  const count = (median: number, withFame: number, spread: number) =>
    Math.floor(logNormal(random, median * Math.exp(withFame * fame), spread));
  const use = activity * Math.sqrt(ageInDays / 2000);

  const verified = random() < followers / (followers + 25_000);
  const defaultProfile = coordinated || random() < (verified ? 0.05 : ageInDays < 1500 ? 0.7 : 0.3);
  const backgroundImage = defaultProfile || random() < 0.65;
  const backgroundTile = !defaultProfile && backgroundImage && random() < 0.5;
  return {
    id:
      createdAt < LONG_IDS_SINCE
        ? String(20_000_000 + index * 9973 + integerBetween(random, 0, 9972))
        : snowflake(createdAt, index),
    handle,
    name,
    bio: `${pick(random, community.roles)}. ${pick(random, ASIDES)} A synthetic account.`,
    location: pickEarly(random, LOCATIONS),
    createdAt,
    followers,
    friends: count(280, 0.3, 0.75),
    listed: count(3, 0.8, 0.9),
    favourites: count(2200 * use, 0.2, 1.1),
    statuses: 40 + count(2600 * use, 0.4, 0.8),
    verified,
    geoEnabled: !coordinated && random() < (defaultProfile ? 0.3 : 0.7),
    defaultProfile,
    backgroundImage,
    backgroundTile,
    client: coordinated ? 'Synthetic Scheduler' : pickEarly(random, CLIENTS),
  };
}
