import vader from 'vader-sentiment';
import { expect, test } from 'vitest';
import {
  BURSTS,
  COMMUNITIES,
  plantedAccounts,
  plantedHashtags,
} from '../../../core/sample/planted.ts';
import {
  bodyOf,
  fullText,
  groupBy,
  isOriginal,
  mean,
  OPTIONS,
  sampleTweets,
  shareOf,
  timeOf,
} from './written-sample.ts';

const HOUR = 3_600_000;
const tweets = await sampleTweets();
const originals = tweets.filter(isOriginal);
const { communityOf } = plantedAccounts(OPTIONS);
const postsOf = groupBy(originals, ({ user }) => communityOf.get(user.id_str));
const tagsOf = (tweet) => bodyOf(tweet).entities.hashtags.map(({ text }) => text.toLowerCase());

test.each(COMMUNITIES)('the $name community has hashtags of its own', (community) => {
  const own = plantedHashtags(community);
  const usesOwn = (tweet) => tagsOf(tweet).some((tag) => own.includes(tag));
  const inside = postsOf.get(community.name).filter(usesOwn).length;
  expect(inside).toBeGreaterThan(150);
  expect(inside / originals.filter(usesOwn).length).toBeGreaterThan(0.9);
});

test('VADER ranks the moods of the communities as they were planted', () => {
  const score = (tweet) =>
    vader.SentimentIntensityAnalyzer.polarity_scores(fullText(tweet)).compound;
  const moods = COMMUNITIES.map(({ name, mood }) => ({
    planted: mood.good - mood.bad,
    found: mean(
      postsOf
        .get(name)
        .filter(({ lang }) => lang === 'en')
        .map(score),
    ),
  }));
  for (const mood of moods) {
    if (Math.abs(mood.planted) > 0.2) expect(Math.sign(mood.found)).toBe(Math.sign(mood.planted));
    for (const gloomier of moods.filter((other) => other.planted < mood.planted - 0.2)) {
      expect(mood.found).toBeGreaterThan(gloomier.found);
    }
  }
});

test('most texts differ in their words alone, and no slot is left unfilled', () => {
  const texts = originals.map((tweet) =>
    fullText(tweet)
      .replace(/(https:|[#@])\S+/g, '')
      .trim(),
  );
  expect(new Set(texts).size / texts.length).toBeGreaterThan(0.8);
  expect(texts.filter((text) => /[{}|]|undefined/.test(text))).toEqual([]);
});

test.each([
  ['ja', /\p{Script=Hiragana}/u],
  ['ar', /\p{Script=Arabic}/u],
  ['es', /\b(el|la|por|en)\b/i],
])('a few posts are in %s, and say so', (lang, sign) => {
  const found = originals.filter((tweet) =>
    sign.test(fullText(tweet).replace(/(https:|@)\S+/g, '')),
  );
  expect(found.length).toBeGreaterThan(10);
  expect(found.length).toBeLessThan(0.05 * originals.length);
  expect(found.length).toBe(originals.filter((tweet) => tweet.lang === lang).length);
  expect(shareOf(found, (tweet) => tweet.lang === lang)).toBe(1);
});

test('the town sleeps at night and talks in the evening, for three weeks', () => {
  const byHour = groupBy(tweets, (tweet) => new Date(timeOf(tweet)).getUTCHours());
  expect(byHour.get(20).length).toBeGreaterThan(5 * byHour.get(3).length);
  expect(byHour.get(12).length).toBeGreaterThan(3 * byHour.get(3).length);
  expect(groupBy(tweets, (tweet) => tweet.created_at.slice(0, 10)).size).toBe(21);
});

test.each(BURSTS)('burst %# stands out from the week before, with its own hashtags', (burst) => {
  const from = (start) =>
    tweets.filter((one) => timeOf(one) >= start && timeOf(one) < start + 3 * HOUR);
  const during = from(burst.start);
  const before = from(burst.start - 7 * 24 * HOUR);
  const tagged = (tweet) => tagsOf(tweet).includes(burst.topic.hashtags[0].toLowerCase());
  expect(during.length).toBeGreaterThan(2.5 * before.length);
  expect(during.filter(tagged).length).toBeGreaterThan(40);
  expect(before.filter(tagged)).toEqual([]);
});
