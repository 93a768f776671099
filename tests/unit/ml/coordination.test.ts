import fc from 'fast-check';
import { expect, test } from 'vitest';
import { windowsOf } from '../../../core/ml/coordination/acts.ts';
import { findEvidence, pairsByChance } from '../../../core/ml/coordination/pairs.ts';
import { PartnerSearch } from '../../../core/ml/coordination/partners.ts';
import { readLink, wordingOf } from '../../../core/ml/coordination/sameness.ts';
import { seededRandom } from '../../../core/ml/random.ts';

/** Each row is [thing, time, account]. */
function actsOf(rows) {
  const sorted = [...rows].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return {
    things: Uint32Array.from(sorted, (row) => row[0]),
    times: Float64Array.from(sorted, (row) => row[1]),
    accounts: Uint32Array.from(sorted, (row) => row[2]),
    accountCount: 1 + sorted.reduce((last, row) => Math.max(last, row[2]), 0),
  };
}

/** Rows of [a, b, thing, gap]. */
function evidenceOf(acts, window, minRepeats, most = 1e6) {
  const found = findEvidence(acts, windowsOf(acts, window), { minRepeats, most }, () => {});
  if (!found) return null;
  return Array.from(found.firsts, (act, row) => {
    const other = found.seconds[row];
    const gap = Math.abs(acts.times[act] - acts.times[other]);
    return [acts.accounts[act], acts.accounts[other], acts.things[other], gap];
  });
}

function bruteForce(rows, window, minRepeats) {
  const gaps = new Map();
  for (const [thing, time, a] of rows) {
    for (const [other, then, b] of rows) {
      const [key, gap] = [[a, b, thing].join(), Math.abs(time - then)];
      if (a < b && thing === other && gap <= window)
        gaps.set(key, Math.min(gap, gaps.get(key) ?? gap));
    }
  }
  const all = [...gaps].sort().map(([key, gap]) => [...key.split(',').map(Number), gap]);
  return all.filter(
    ([a, b]) => all.filter((row) => row[0] === a && row[1] === b).length >= minRepeats,
  );
}

const crowd = (size, act) => Array.from({ length: size }, (_, account) => act(account)).flat();

test('pairs and their closest acts equal brute force', () => {
  const rows = fc.array(fc.tuple(fc.nat(5), fc.nat(30), fc.nat(6)), { maxLength: 90, size: 'max' });
  const check = (given, window, minRepeats) => {
    expect(evidenceOf(actsOf(given), window, minRepeats)).toEqual(
      bruteForce(given, window, minRepeats),
    );
  };
  const repeats = fc.integer({ min: 1, max: 4 });
  fc.assert(fc.property(rows, fc.nat(12), repeats, check), { seed: 6, numRuns: 500 });
});

test('a post that 100,000 accounts share at once is never searched, and still counts', () => {
  const acts = actsOf(
    crowd(100_000, (one) => [
      [0, one % 60, one],
      [1 + (one >> 1), 500, one],
    ]),
  );
  const search = new PartnerSearch(acts, windowsOf(acts, 60), 2);
  const partners = crowd(100_000, (account) => search.partnersOf(account));
  expect(partners.join()).toBe(crowd(50_000, (pair) => 2 * pair + 1).join());
  expect(search.steps).toBe(200_000);
});

test('one account that repeats itself is searched once', () => {
  const acts = actsOf([...crowd(50_000, (at) => [[0, at % 60, 0]]), [0, 70, 1]]);
  const search = new PartnerSearch(acts, windowsOf(acts, 60), 1);
  expect(search.partnersOf(0)).toEqual([1]);
  expect(search.steps).toBe(50_001);
});

test('the search ends once the answer is over the limit', () => {
  const acts = actsOf(crowd(10, (account) => [[0, 0, account]]));
  expect(evidenceOf(acts, 0, 1, 45)).toHaveLength(45);
  expect(evidenceOf(acts, 0, 1, 44)).toBeNull();
});

test('chance keeps each burst and each account’s activity', () => {
  // Of the 6 ways to deal out a, a, b, b over two bursts of two, 4 put both accounts in both.
  const acts = actsOf(
    crowd(2, (account) => [
      [0, 0, account],
      [1, 900, account],
    ]),
  );
  const random = seededRandom(1);
  const trials = crowd(3000, () => pairsByChance(acts, windowsOf(acts, 60), 2, random).pairs);
  expect(trials.reduce((sum, pairs) => sum + pairs) / 3000).toBeCloseTo(4 / 6, 1);
});

test('a count by chance that takes too long is estimated', () => {
  const acts = actsOf(crowd(2000, (account) => [[0, 0, account]]));
  const found = pairsByChance(acts, windowsOf(acts, 60), 1, seededRandom(1), 600_000);
  expect(found.isEstimate).toBe(true);
  // 300 accounts are searched, for a standard error of 1 / √(3 · 300).
  expect(Math.abs(found.pairs / ((2000 * 1999) / 2) - 1)).toBeLessThan(3 / 30);
});

test.each([
  ['HTTP://WWW.Example.org:80/a/?utm_source=x&b=2&a=1#top', 'example.org/a?a=1&b=2'],
  ['example.org/A?s=1&fbclid=z', 'example.org/A?s=1'],
  ['https://m.example.org:8080/#/page', 'example.org:8080#/page'],
  ['https://m.me/ann', 'm.me/ann'],
  ['https://x.com/ann/status/1?s=20&t=abc', 'twitter.com/ann/status/1'],
  ['https://youtu.be/aB?si=1', 'youtube.com/watch?v=aB'],
  ['https://twitter.com/i/web/status/1', undefined],
  ['http://t.co/ab…', undefined],
  ['not a link', undefined],
])('the link %s is the page %s', (link, page) => expect(readLink(link)?.page).toBe(page));

test.each([
  ['@ann @bob.example Vote  NOW!\nhttps://t.co/a1', 'vote now'],
  ['ｖｏｔｅ #now', 'vote now'],
  ['$ABC up 3% 🚀', '$abc up 3 🚀'],
  ['投票しよう。', '投票しよう'],
  ['@ann https://t.co/a1 …', ''],
])('the text %j has the wording %j', (text, wording) => expect(wordingOf(text)).toBe(wording));
