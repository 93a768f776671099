import { seededRandom } from '../../core/ml/random.ts';
import { entities, retweet, tweet, user } from './tweets.ts';

export const WORDS = [
  ...'ferry Ferry ferries pier north café CAFE naïve #pier @user3 $ABC 42 snake_case'.split(' '),
  ...[
    '東京',
    '京都',
    '東京都',
    '大学',
    'ラーメン',
    'ﾗｰﾒﾝ',
    '、',
    '서울',
    'ภาษา',
    '😀',
    'שָׁלוֹם',
    'ΟΔΟΣ',
  ],
];
export const TAGS = ['a', 'B', 'ç', "it's"];
export const SITES = ['https://www.example.org/a', 'http://example.org/b', 'https://b.test/'];
export const START = Date.UTC(2020, 9, 20) / 1000;

/** Posts with a little of everything, and with gaps. Half are retweets, some of posts never collected. */
export function variedPosts(count, seed = 1) {
  const random = seededRandom(seed);
  const below = (limit) => Math.floor(random() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const some = (choices, most) => Array.from({ length: below(most + 1) }, () => pick(choices));
  const fields = () => ({
    created_at: below(20) ? new Date(1000 * (START + below(9 * 86_400))).toISOString() : null,
    user: user(1 + below(12), {
      followers_count: below(9) ? Math.floor(9 ** (4 * random())) : null,
    }),
    lang: pick(['en', 'en', 'ja', 'fr', null]),
  });
  const originals = Array.from({ length: count / 2 }, (_, at) =>
    tweet(1000 + at, {
      ...fields(),
      text: some(WORDS, 6).reduce((text, word) => text + pick([' ', ' ', '', '. ']) + word, ''),
      entities: entities({
        hashtags: some(TAGS, 3),
        mentions: some([1, 2, 99], 3),
        links: some(SITES, 2),
      }),
      favorite_count: below(40),
      retweet_count: below(5),
    }),
  );
  const retweets = originals.map((_, at) => retweet(9000 + at, pick(originals), fields()));
  return [...originals.filter(() => below(4)), ...retweets];
}
