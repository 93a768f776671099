export interface NamedQuery {
  name: string;
  sql: string;
}

/**
 * Questions of activity count collected posts, since an embedded one may be from any time. Those of
 * likes leave out retweets, which have none of their own. A file's own columns join `posts` and may
 * be called anything, so other names are qualified or given by position.
 */
export const READY_QUESTIONS: NamedQuery[] = [
  {
    name: 'Most retweeted posts',
    sql: `SELECT author_handle, text, retweets, likes, id
FROM posts
WHERE kind <> 'retweet' AND retweets > 0
ORDER BY retweets DESC, id
LIMIT 100`,
  },
  {
    name: 'Most liked posts',
    sql: `SELECT author_handle, text, likes, retweets, id
FROM posts
WHERE kind <> 'retweet' AND likes > 0
ORDER BY likes DESC, id
LIMIT 100`,
  },
  {
    name: 'Busiest hours',
    sql: `SELECT strftime('%H:00', created_at) AS hour_utc, count(*) AS posts
FROM posts
WHERE collected AND created_at IS NOT NULL
GROUP BY 1
ORDER BY 2 DESC, 1`,
  },
  {
    name: 'Posts each day',
    sql: `SELECT date(created_at) AS day, count(*) AS posts, count(DISTINCT author_id) AS accounts
FROM posts
WHERE collected AND created_at IS NOT NULL
GROUP BY 1
ORDER BY day`,
  },
  {
    name: 'Verified against other accounts',
    sql: `-- A post caught as it was sent has had no time to be liked.
SELECT CASE author_verified WHEN 1 THEN 'verified' WHEN 0 THEN 'other' ELSE 'unknown' END AS status,
  avg(likes) AS mean_likes, median(likes) AS median_likes, avg(retweets) AS mean_retweets,
  count(*) AS posts, count(DISTINCT author_id) AS accounts
FROM posts
WHERE kind <> 'retweet'
GROUP BY author_verified
ORDER BY author_verified DESC`,
  },
  {
    name: 'Most used hashtags',
    sql: `SELECT hashtags.tag, count(*) AS posts, count(DISTINCT author_id) AS accounts
FROM hashtags JOIN posts ON posts.id = hashtags.post_id
WHERE collected
GROUP BY 1
ORDER BY 2 DESC, 1
LIMIT 100`,
  },
  {
    name: 'Hashtags used together',
    sql: `SELECT a.tag AS first_tag, b.tag AS second_tag, count(*) AS posts
FROM posts
JOIN hashtags AS a ON a.post_id = posts.id
JOIN hashtags AS b ON b.post_id = posts.id AND a.tag < b.tag
WHERE collected
GROUP BY a.tag, b.tag
ORDER BY posts DESC, a.tag, b.tag
LIMIT 100`,
  },
  {
    name: 'Most active accounts',
    sql: `SELECT max(author_handle) AS handle, count(*) AS posts,
  sum(kind = 'retweet') AS retweets, sum(kind = 'reply') AS replies, author_id
FROM posts
WHERE collected AND author_id IS NOT NULL
GROUP BY author_id
ORDER BY posts DESC, author_id
LIMIT 100`,
  },
  {
    name: 'Most retweeted accounts',
    sql: `-- main.posts has every post, so an original outside the selection is still found.
SELECT max(original.author_handle) AS handle, count(*) AS retweets,
  count(DISTINCT retweet.author_id) AS retweeters, original.author_id
FROM posts AS retweet JOIN main.posts AS original ON original.id = retweet.retweet_of
WHERE retweet.collected AND original.author_id IS NOT NULL
GROUP BY original.author_id
ORDER BY count(*) DESC, original.author_id
LIMIT 100`,
  },
  {
    name: 'Most mentioned accounts',
    sql: `SELECT max(mentions.handle) AS handle, count(DISTINCT id) AS posts, mentions.user_id
FROM mentions JOIN posts ON posts.id = mentions.post_id
WHERE collected AND kind <> 'retweet'
GROUP BY mentions.user_id
ORDER BY posts DESC, mentions.user_id
LIMIT 100`,
  },
  {
    name: 'Most linked sites',
    sql: `SELECT domain(links.url) AS site, count(DISTINCT id) AS posts
FROM links JOIN posts ON posts.id = links.post_id
WHERE collected AND domain(links.url) IS NOT NULL
GROUP BY 1
ORDER BY 2 DESC, 1
LIMIT 100`,
  },
  {
    name: 'Same text from several accounts',
    sql: `SELECT text, count(DISTINCT author_id) AS accounts, count(*) AS posts
FROM posts
WHERE kind <> 'retweet' AND text <> ''
GROUP BY text
HAVING count(DISTINCT author_id) > 1
ORDER BY 2 DESC, text
LIMIT 100`,
  },
  {
    name: 'Followers against likes',
    sql: `SELECT max(author_followers) AS followers, avg(likes) AS mean_likes,
  max(author_handle) AS handle, author_id
FROM posts
WHERE kind <> 'retweet' AND likes IS NOT NULL AND author_followers IS NOT NULL
GROUP BY author_id
ORDER BY author_id`,
  },
];
