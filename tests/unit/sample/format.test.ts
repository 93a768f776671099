import { decodeHTML } from 'entities';
import { expect, test } from 'vitest';
import { seededRandom } from '../../../core/ml/random.ts';
import { accountNamer } from '../../../core/sample/names.ts';
import { fullText, groupBy, isOriginal, sampleLines, timeOf, usersOf } from './written-sample.ts';

const lines = await sampleLines();
const tweets = lines.map((line) => JSON.parse(line));
const byId = new Map(tweets.map((tweet) => [tweet.id_str, tweet]));
const retweets = tweets.filter((tweet) => tweet.retweeted_status);

function expectAll(items, holds) {
  expect(items.length).toBeGreaterThan(100);
  expect(items.find((item, index) => !holds(item, index))).toBeUndefined();
}

test('ids rise, exceed 2^53, and hold the time of the post as a snowflake does', () => {
  expectAll(tweets, (tweet, index) => {
    const id = BigInt(tweet.id_str);
    const seconds = ((id >> 22n) + 1288834974657n) / 1000n;
    const before = index === 0 ? 2n ** 53n : BigInt(tweets[index - 1].id_str);
    return id > before && Number(seconds) * 1000 === timeOf(tweet);
  });
});

test('every bare id has the digits of its string', () => {
  const pairs = lines.flatMap((line) => [...line.matchAll(/id":(\d+),"\w*id_str":"(\d+)"/g)]);
  expectAll(pairs, ([, bare, text]) => bare === text);
});

test('entities mark every hashtag, mention and link, in code points', () => {
  const bodies = [...tweets, ...tweets.flatMap((tweet) => tweet.extended_tweet ?? [])];
  expectAll(bodies, ({ text, full_text, entities }) => {
    const characters = [...(full_text ?? text)];
    const marked = [
      ...entities.hashtags.map((tag) => [`#${tag.text}`, tag.indices]),
      ...entities.user_mentions.map((user) => [`@${user.screen_name}`, user.indices]),
      ...[...entities.urls, ...(entities.media ?? [])].map((link) => [link.url, link.indices]),
    ];
    return (
      marked.length === ((full_text ?? text).match(/[#@]|https:/g) ?? []).length &&
      marked.every(([token, indices]) => characters.slice(...indices).join('') === token)
    );
  });
});

test('text is escaped, and cut at 140 characters with the rest in extended_tweet', () => {
  expectAll(tweets, ({ text }) => !/[<>]|&(?!amp;|lt;|gt;)/.test(text));
  expectAll(tweets, ({ text }) => [...decodeHTML(text)].length <= 140);
  expect(tweets.some(({ text }) => text.includes('&amp;'))).toBe(true);
  expectAll(
    tweets.filter((tweet) => tweet.truncated),
    (tweet) =>
      [...fullText(tweet)].length > 140 &&
      fullText(tweet).startsWith(decodeHTML(tweet.text).split('…')[0]),
  );
});

test('a retweet has no likes of its own, and repeats the start of its original', () => {
  expectAll(retweets, (tweet) => {
    const original = tweet.retweeted_status;
    const whole = `RT @${original.user.screen_name}: ${fullText(original)}`;
    return tweet.favorite_count === 0 && whole.startsWith(fullText(tweet).replace(/…$/, ''));
  });
});

test('nobody retweets a post twice, and its count covers the retweets collected', () => {
  const cascades = [...groupBy(retweets, (tweet) => tweet.retweeted_status.id_str)];
  expectAll(cascades, ([, copies]) => usersOf(copies).length === copies.length);
  expectAll(cascades, ([id, copies]) => byId.get(id).retweet_count >= copies.length);
});

test.each(['retweeted_status', 'quoted_status'])('%s is an earlier collected post', (key) => {
  expectAll(
    tweets.filter((tweet) => tweet[key]),
    (tweet) =>
      timeOf(tweet[key]) <= timeOf(tweet) &&
      JSON.stringify(tweet[key]) === JSON.stringify(byId.get(tweet[key].id_str)),
  );
});

test('replies address the author of their parent, and form threads', () => {
  const parentOf = (tweet) => byId.get(tweet.in_reply_to_status_id_str);
  const replies = tweets.filter((tweet) => tweet.in_reply_to_status_id_str);
  expectAll(replies, (reply) => {
    const { id_str, screen_name } = parentOf(reply).user;
    return reply.in_reply_to_user_id_str === id_str && reply.text.startsWith(`@${screen_name} `);
  });
  expect(replies.filter((reply) => parentOf(parentOf(reply))).length).toBeGreaterThan(300);
});

test('it says that it is synthetic, and links only to reserved hosts', () => {
  const hosts = lines.flatMap((line) => line.match(/(?<=https?:\/\/)[\w.-]+/g));
  expectAll(hosts, (host) => /(^|\.)example(\.(com|net|org))?$/.test(host));
  expectAll(tweets.filter(isOriginal), ({ source, user }) =>
    [source, user.description].every((text) => /synthetic/i.test(text)),
  );
});

test('handles stay valid and distinct for more accounts than the largest sample has', () => {
  const nameOf = accountNamer(seededRandom(1));
  const handles = Array.from({ length: 200_000 }, (_, index) => nameOf(index).handle.toLowerCase());
  expectAll(handles, (handle) => /^\w{4,15}$/.test(handle));
  expect(new Set(handles).size).toBe(handles.length);
});
