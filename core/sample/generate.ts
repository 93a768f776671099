import { mixBits, seededRandom } from '../ml/random.ts';
import { createAccounts } from './accounts.ts';
import { planCampaign } from './campaign.ts';
import { Conversation } from './conversation.ts';
import type { Post, SampleOptions } from './model.ts';
import { Publisher } from './publisher.ts';
import { postingTimes } from './timeline.ts';

/** Three weeks in Wrenmouth, an invented harbour town: exactly `posts` posts, in time order. */
export function* generatePosts(options: SampleOptions): Generator<Post> {
  const accounts = createAccounts(options);
  const random = seededRandom(mixBits(options.seed + 1));
  const publisher = new Publisher(random);
  const group = accounts.filter((account) => account.coordinated);
  const campaign = planCampaign(random, publisher, group, options.posts);
  const conversation = new Conversation(random, publisher, accounts, options.posts);

  let next = 0;
  for (const time of postingTimes(random, options.posts - campaign.length)) {
    while (next < campaign.length && campaign[next].time <= time) yield campaign[next++].publish();
    yield conversation.next(time);
  }
  while (next < campaign.length) yield campaign[next++].publish();
}
