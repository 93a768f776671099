import type { Random } from '../ml/random.ts';
import { integerBetween, shuffled } from './draws.ts';
import type { Account, Original, Post } from './model.ts';
import type { Publisher } from './publisher.ts';
import { draftAdvert } from './text/compose.ts';
import { DAY, DAYS, HOUR, SECOND, START } from './timeline.ts';

/** The coordinated accounts all act within this many seconds of the first of them. */
export const COORDINATION_SECONDS = 30;

export interface PlannedPost {
  time: number;
  publish: () => Post;
}

/**
 * The coordinated group's posts, in time order. In two rounds of three, one member posts an advert
 * and the others retweet it. In the third, each posts the same link in words of its own.
 */
export function planCampaign(
  random: Random,
  publisher: Publisher,
  group: readonly Account[],
  posts: number,
): PlannedPost[] {
  const rounds = Math.floor(Math.min(posts / 200, 24 * Math.sqrt(posts / 20_000)));
  return Array.from({ length: rounds }, (_, round) => {
    const day = Math.floor(((round + random()) / rounds) * DAYS);
    const start = START + day * DAY + integerBetween(random, 9 * HOUR, 18 * HOUR);
    const link = `https://glimmer-quay.example/offer/${round + 1}`;
    const members = shuffled(random, group).slice(random() < 0.3 ? 1 : 0);
    let advert: Original;

    return members.map((member, place): PlannedPost => {
      const delay = place === 0 ? 0 : integerBetween(random, 2, COORDINATION_SECONDS - 1);
      const time = start + delay * SECOND + place;
      const advertise = () => publisher.original(time, member, draftAdvert(random, link));
      if (round % 3 === 2) return { time, publish: advertise };
      if (place > 0) return { time, publish: () => publisher.retweet(time, member, advert) };
      const lead = () => {
        advert = advertise();
        advert.retweets += members.length - 1;
        return advert;
      };
      return { time, publish: lead };
    });
  })
    .flat()
    .sort((a, b) => a.time - b.time);
}
