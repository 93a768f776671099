import { rowsOf } from '../../core/contract/table.ts';
import { seededRandom } from '../../core/ml/random.ts';
import { entities, retweet, tweet, user } from './tweets.ts';

export const original = (id) => tweet(id, { user: user(999) });

/** `{ user: [post, …] }` as retweets, and every third as a reply. */
export function takingUp(documents) {
  let id = 10_000;
  return Object.entries(documents).flatMap(([who, posts]) =>
    posts.map((post) =>
      ++id % 3 === 0
        ? tweet(id, { user: user(who), in_reply_to_status_id_str: String(post) })
        : retweet(id, original(post), { user: user(who) }),
    ),
  );
}

export function mentioning(id, who, mentions) {
  return tweet(id, { user: user(who), entities: entities({ mentions }) });
}

/** Posts by 60 accounts, each of which mentions only accounts with the same remainder by 4. */
export function cliquePosts(count) {
  const random = seededRandom(5);
  const below = (limit) => Math.floor(random() * limit);
  return Array.from({ length: count }, (_, at) => {
    const who = 1 + below(60);
    return mentioning(at + 1, who, [4 * (1 + below(8)) + (who % 4)]);
  });
}

export function records(table) {
  return Array.from(rowsOf(table), (row) =>
    Object.fromEntries(table.map(({ name }, at) => [name, row[at]])),
  );
}
