import { expect, test } from 'vitest';
import { READY_QUESTIONS } from '../../../core/contract/ready-questions.ts';
import { runQuery } from '../../../core/store/queries/user-query.ts';
import { entities, imported, retweet, tweet, user } from '../../support/tweets.ts';

const ANN = user(1, { verified: true, followers_count: 500 });
const [BOB, CAT] = [user(2, { followers_count: 30 }), user(3, { followers_count: 7 })];

function post(id, author, time, [likes, retweets], found, fields = {}) {
  return tweet(id, {
    user: author,
    created_at: `${time}:00:00 +0000 2020`,
    favorite_count: likes,
    retweet_count: retweets,
    entities: entities(found),
    ...fields,
  });
}
const shared = (id, author, time, original) =>
  retweet(id, original, {
    user: author,
    created_at: `${time}:00:00 +0000 2020`,
    retweet_count: original.retweet_count,
    entities: original.entities,
  });

const OLD = post(10, CAT, 'Wed Jan 01 03', [4, 9], { hashtags: ['old'] });
const FIRST = post(11, ANN, 'Sun Oct 25 13', [20, 5], { hashtags: ['B', 'a'], mentions: [2] });
const POSTS = [
  FIRST,
  post(12, ANN, 'Sun Oct 25 13', [10, 0], {
    hashtags: ['a', 'b', 'c'],
    links: ['https://www.one.test/x', 'https://one.test/y'],
  }),
  post(13, BOB, 'Sun Oct 25 09', [1, 1], { mentions: [1, 3], links: ['https://two.test/'] }),
  post(14, BOB, 'Mon Oct 26 13', [0, 0], { links: ['https://one.test/z'] }, { text: 'Vote' }),
  post(
    15,
    CAT,
    'Mon Oct 26 09',
    [0, 0],
    { mentions: [1] },
    {
      text: 'Vote',
      in_reply_to_status_id_str: '11',
    },
  ),
  shared(16, BOB, 'Mon Oct 26 22', FIRST),
  shared(17, CAT, 'Mon Oct 26 13', FIRST),
  shared(18, BOB, 'Mon Oct 26 13', OLD),
];

/** Worked out from the posts above. Post 10 is only embedded, and a retweet has its original's tags. */
// prettier-ignore
const ANSWERS = {
  'Most retweeted posts': [
    ['user3', 'Post 10', 9, 4, '10'], ['user1', 'Post 11', 5, 20, '11'], ['user2', 'Post 13', 1, 1, '13'],
  ],
  'Most liked posts': [
    ['user1', 'Post 11', 20, 5, '11'], ['user1', 'Post 12', 10, 0, '12'],
    ['user3', 'Post 10', 4, 9, '10'], ['user2', 'Post 13', 1, 1, '13'],
  ],
  'Busiest hours': [['13:00', 5], ['09:00', 2], ['22:00', 1]],
  'Posts each day': [['2020-10-25', 3, 2], ['2020-10-26', 5, 2]],
  'Verified against other accounts': [['verified', 15, 15, 2.5, 2, 1], ['other', 1.25, 0.5, 2.5, 4, 2]],
  'Most used hashtags': [['a', 4, 3], ['b', 4, 3], ['c', 1, 1], ['old', 1, 1]],
  'Hashtags used together': [['a', 'b', 4], ['a', 'c', 1], ['b', 'c', 1]],
  'Most active accounts': [['user2', 4, 2, 0, '2'], ['user1', 2, 0, 0, '1'], ['user3', 2, 1, 1, '3']],
  'Most retweeted accounts': [['user1', 2, 2, '1'], ['user3', 1, 1, '3']],
  'Most mentioned accounts': [['user1', 2, '1'], ['user2', 1, '2'], ['user3', 1, '3']],
  'Most linked sites': [['one.test', 2], ['two.test', 1]],
  'Same text from several accounts': [['Vote', 2, 2]],
  'Followers against likes': [[500, 15, 'user1', '1'], [30, 0.5, 'user2', '2'], [7, 2, 'user3', '3']],
};

test.for(READY_QUESTIONS)('$name, of all posts and of a selection', async ({ name, sql }) => {
  expect([...runQuery((await imported(POSTS)).db, sql).rows]).toEqual(ANSWERS[name]);

  const others = POSTS.slice(0, 5).map((one) => ({ ...one, id_str: `9${one.id_str}`, lang: 'fr' }));
  const { db } = await imported(POSTS, others);
  expect([...runQuery(db, sql, `lang = 'en'`).rows]).toEqual(ANSWERS[name]);
});
