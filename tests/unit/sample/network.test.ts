import { UndirectedGraph } from 'graphology';
import louvain from 'graphology-communities-louvain';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/ml/random.ts';
import { COMMUNITIES, plantedAccounts } from '../../../core/sample/planted.ts';
import {
  bodyOf,
  groupBy,
  isOriginal,
  OPTIONS,
  sampleTweets,
  shareOf,
  timeOf,
  usersOf,
} from './written-sample.ts';

const tweets = await sampleTweets();
const retweets = tweets.filter((tweet) => tweet.retweeted_status);
const { communityOf, coordinatedIds } = plantedAccounts(OPTIONS);

const graph = new UndirectedGraph();
for (const { user, retweeted_status } of retweets) {
  graph.updateEdge(user.id_str, retweeted_status.user.id_str, ({ weight = 0 }) => ({
    weight: weight + 1,
  }));
}

test('a couple of thousand accounts post, a few of them far more than the rest', () => {
  const counts = [...groupBy(tweets, ({ user }) => user.id_str).values()]
    .map((posts) => posts.length)
    .sort((a, b) => b - a);
  expect(counts.length).toBeGreaterThan(2000);
  expect(counts.length).toBeLessThan(2500);
  expect(counts[0]).toBeGreaterThan(10 * counts[counts.length >> 1]);
});

test('Louvain finds the planted communities in the retweets', () => {
  const { communities, modularity } = louvain.detailed(graph, { rng: seededRandom(1) });
  const largest = [...groupBy(graph.nodes(), (id) => communities[id]).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, COMMUNITIES.length);
  const majorities = largest.map(
    (ids) =>
      [...groupBy(ids, (id) => communityOf.get(id))].sort((a, b) => b[1].length - a[1].length)[0],
  );
  expect(new Set(majorities.map(([name]) => name)).size).toBe(COMMUNITIES.length);
  expect(majorities.flatMap(([, ids]) => ids).length / graph.order).toBeGreaterThan(0.9);
  expect(modularity).toBeGreaterThan(0.7);
});

test('retweets and mentions mostly stay within a community, but some cross', () => {
  const amplified = retweets.map(({ user, retweeted_status }) => [user, retweeted_status.user]);
  const mentioned = tweets
    .filter(isOriginal)
    .flatMap((tweet) => bodyOf(tweet).entities.user_mentions.map((other) => [tweet.user, other]));
  for (const pairs of [amplified, mentioned]) {
    const crossing = shareOf(
      pairs,
      ([a, b]) => communityOf.get(a.id_str) !== communityOf.get(b.id_str),
    );
    expect(crossing).toBeGreaterThan(0.01);
    expect(crossing).toBeLessThan(0.1);
  }
});

test('the retweet graph has hubs and many triangles', () => {
  let corners = 0;
  graph.forEachEdge((_edge, _attributes, a, b) => {
    corners += graph.neighbors(a).filter((c) => graph.hasEdge(b, c)).length;
  });
  expect(corners / 3).toBeGreaterThan(1000);
  expect(Math.max(...graph.mapNodes((id) => graph.degree(id)))).toBeGreaterThan(100);
});

function accountsInStep(posts, thingOf, repeats) {
  const counts = new Map();
  for (const sharers of groupBy(posts, thingOf).values()) {
    for (const a of sharers) {
      for (const b of sharers) {
        if (a.user.id_str >= b.user.id_str || Math.abs(timeOf(a) - timeOf(b)) > 60_000) continue;
        const pair = `${a.user.id_str} ${b.user.id_str}`;
        counts.set(pair, (counts.get(pair) ?? 0) + 1);
      }
    }
  }
  return new Set([...counts].flatMap(([pair, count]) => (count >= repeats ? pair.split(' ') : [])));
}

test('only the planted group keeps retweeting the same posts within a minute', () => {
  const found = accountsInStep(retweets, (tweet) => tweet.retweeted_status.id_str, 3);
  expect(found.size).toBe(8);
  expect(found).toEqual(new Set(coordinatedIds));
});

test('only the planted group keeps posting the same link within a minute', () => {
  const linkOf = (tweet) => bodyOf(tweet).entities.urls[0]?.expanded_url;
  const found = accountsInStep(tweets.filter(isOriginal).filter(linkOf), linkOf, 2);
  expect(found).toEqual(new Set(coordinatedIds));
});

test('profile settings go together', () => {
  const users = usersOf(tweets);
  const plain = users.filter((user) => user.default_profile);
  const custom = users.filter((user) => !user.default_profile);
  const located = (user) => user.geo_enabled;
  expect(shareOf(plain, (user) => user.profile_use_background_image)).toBe(1);
  expect(shareOf(custom, (user) => user.profile_use_background_image)).toBeLessThan(0.8);
  expect(shareOf(custom, located)).toBeGreaterThan(1.5 * shareOf(plain, located));
});
