import * as json from '../../../support/json-formats.ts';
import { escaped, twitterDate } from '../../../support/same-posts.ts';

// Each function writes one of `SAME_POSTS` as a layout's row.

const plainDate = ({ createdAt }) => createdAt.slice(0, 19).replace('T', ' ');
const seconds = ({ createdAt }) => Date.parse(createdAt) / 1000;
const anchor = ({ client }) => `<a href="https://example.org" rel="nofollow">${client}</a>`;
const address = (post) => post && `https://twitter.com/${post.author.handle}/status/${post.id}`;
const handles = ({ mentions }) => mentions.map(({ handle }) => handle);
const upper = (flag) => (flag ? 'TRUE' : 'FALSE');
const x = (id) => id && `x${id}`;

/** As Python prints a list or a dictionary. */
export function python(value) {
  if (value == null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') {
    if (value.startsWith('bare:')) return value.slice(5);
    return `'${value.replaceAll("'", "\\'").replaceAll('\n', '\\n')}'`;
  }
  if (Array.isArray(value)) return `[${value.map(python).join(', ')}]`;
  return `{${Object.entries(value)
    .map(([key, inner]) => `'${key}': ${python(inner)}`)
    .join(', ')}}`;
}

/** As pandas saves an object, with what is nested in one cell. */
export function pandas(record) {
  const cell = (value) =>
    typeof value === 'string' ? value.replace('bare:', '') : value == null ? '' : python(value);
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, cell(value)]));
}

export const twitteR = (post) => ({
  '': post.id.slice(-2),
  text: escaped(post.text),
  favoriteCount: post.likes,
  replyToSN: post.replyTo?.author.handle ?? 'NA',
  created: plainDate(post),
  replyToSID: post.replyTo?.id ?? 'NA',
  id: post.id,
  replyToUID: post.replyTo?.author.id ?? 'NA',
  statusSource: anchor(post),
  screenName: post.author.handle,
  retweetCount: post.retweets,
  isRetweet: upper(post.retweetOf),
});

const rtweetInner = (prefix, post) => ({
  [`${prefix}_status_id`]: x(post?.id),
  [`${prefix}_text`]: post && escaped(post.text),
  [`${prefix}_created_at`]: post && plainDate(post),
  [`${prefix}_favorite_count`]: post?.likes,
  [`${prefix}_user_id`]: x(post?.author.id),
  [`${prefix}_screen_name`]: post?.author.handle,
});

export const rtweet = (post) => ({
  user_id: x(post.author.id),
  status_id: x(post.id),
  created_at: plainDate(post),
  screen_name: post.author.handle,
  text: escaped((post.retweetOf ?? post).text),
  source: post.client,
  reply_to_status_id: x(post.replyTo?.id),
  reply_to_user_id: x(post.replyTo?.author.id),
  is_quote: upper(post.quoteOf),
  is_retweet: upper(post.retweetOf),
  favorite_count: post.likes,
  retweet_count: post.retweets,
  quote_count: post.quotes,
  reply_count: post.replies,
  hashtags: post.hashtags.join(' '),
  urls_expanded_url: post.links.join(' '),
  mentions_user_id: post.mentions.map(({ id }) => x(id)).join(' '),
  mentions_screen_name: handles(post).join(' '),
  lang: post.lang,
  ...rtweetInner('quoted', post.quoteOf),
  ...rtweetInner('retweet', post.retweetOf),
  followers_count: post.author.followers,
  friends_count: post.author.friends,
  statuses_count: post.author.statuses,
  verified: upper(post.author.verified),
});

export const twarcCsv = (post) => ({
  id: post.id,
  conversation_id: post.id,
  'referenced_tweets.replied_to.id': post.replyTo?.id,
  'referenced_tweets.retweeted.id': post.retweetOf?.id,
  'referenced_tweets.quoted.id': post.quoteOf?.id,
  author_id: post.author.id,
  in_reply_to_user_id: post.replyTo?.author.id,
  created_at: post.createdAt.replace('Z', '.000Z'),
  text: escaped(post.text).replaceAll('\n', '\\n'),
  lang: post.lang,
  source: post.client,
  'public_metrics.reply_count': post.replies,
  'public_metrics.retweet_count': post.retweets,
  'public_metrics.quote_count': post.quotes,
  'public_metrics.like_count': post.likes,
  'entities.hashtags': JSON.stringify(post.hashtags.map((tag) => `#${tag}`)),
  'entities.mentions': JSON.stringify(handles(post).map((handle) => `@${handle}`)),
  'entities.urls': JSON.stringify(post.links),
  'author.username': post.author.handle,
  'author.public_metrics.followers_count': post.author.followers,
  'author.public_metrics.following_count': post.author.friends,
  'author.public_metrics.tweet_count': post.author.statuses,
  'author.verified': python(post.author.verified),
});

export const twitwi = (post) => ({
  id: post.id,
  timestamp_utc: `${seconds(post)}.0`,
  user_screen_name: post.author.handle,
  text: post.text,
  retweet_count: post.retweets,
  like_count: post.likes,
  reply_count: post.replies,
  lang: post.lang,
  to_userid: post.replyTo?.author.id,
  to_tweetid: post.replyTo?.id,
  source_name: post.client,
  user_id: post.author.id,
  user_verified: Number(post.author.verified),
  user_tweets: post.author.statuses,
  user_followers: post.author.followers,
  user_friends: post.author.friends,
  retweeted_id: post.retweetOf?.id,
  quoted_id: post.quoteOf?.id,
  links: post.links.join('|'),
  mentioned_names: handles(post).join('|').toLowerCase(),
  hashtags: post.hashtags.join('|').toLowerCase(),
});

export const tags = (post) => ({
  id_str: post.id,
  from_user: post.author.handle,
  text: escaped(post.text),
  created_at: twitterDate(post.createdAt),
  in_reply_to_user_id_str: post.replyTo?.author.id,
  from_user_id_str: post.author.id,
  in_reply_to_status_id_str: post.replyTo?.id,
  source: anchor(post),
  user_followers_count: post.author.followers,
  user_friends_count: post.author.friends,
  status_url: address(post),
  entities_str: JSON.stringify(json.v1(post).entities),
});

export const dmiTcat = (post) => ({
  id: post.id,
  time: seconds(post),
  from_user_name: post.author.handle,
  text: escaped(post.text),
  retweet_count: post.retweets,
  favorite_count: post.likes,
  lang: post.lang,
  to_user_name: post.replyTo?.author.handle,
  in_reply_to_status_id: post.replyTo?.id,
  quoted_status_id: post.quoteOf?.id,
  source: anchor(post),
  from_user_id: post.author.id,
  from_user_verified: Number(post.author.verified),
  from_user_tweetcount: post.author.statuses,
  from_user_followercount: post.author.followers,
  from_user_friendcount: post.author.friends,
  hashtags: post.hashtags.join('; '),
});

export const sentiment140 = (post) => {
  const pacific = new Date((seconds(post) - 7 * 3600) * 1000).toISOString();
  const date = twitterDate(pacific).replace('+0000', 'PDT');
  return [4, post.id, date, 'NO_QUERY', post.author.handle, escaped(post.text)];
};

export const archive = (post) => ({
  tweet_id: post.id,
  in_reply_to_status_id: post.replyTo?.id,
  in_reply_to_user_id: post.replyTo?.author.id,
  timestamp: `${plainDate(post)} +0000`,
  source: anchor(post),
  text: escaped(post.text),
  retweeted_status_id: post.retweetOf?.id,
  retweeted_status_user_id: post.retweetOf?.author.id,
  expanded_urls: [...post.links, ...post.links].join(','),
});

export const twint = (post) => {
  const [date, time] = new Date((seconds(post) + 5.5 * 3600) * 1000).toISOString().split(/[T.]/);
  return {
    id: post.id,
    conversation_id: post.id,
    date,
    time,
    timezone: '+0530',
    user_id: post.author.id,
    username: post.author.handle,
    tweet: post.text,
    language: post.lang,
    mentions: python(post.mentions.map(({ id, handle }) => ({ screen_name: handle, id }))),
    urls: python(post.links),
    replies_count: post.replies,
    retweets_count: post.retweets,
    likes_count: post.likes,
    hashtags: python(post.hashtags),
    retweet: python(post.retweetOf !== null),
    quote_url: address(post.quoteOf),
    retweet_id: post.retweetOf?.id,
  };
};

/** Names of the kind that people give their own columns. */
export const homeMade = (post) => ({
  _id: post.id,
  TweetText: post.text,
  tweet_created: post.createdAt,
  'Screen Name': `@${post.author.handle}`,
  'User ID': post.author.id,
  favorites: post.likes,
  RTs: post.retweets,
  'Number of replies': post.replies,
  quoteCount: post.quotes,
  Language: post.lang,
  Source: post.client,
  Followers: post.author.followers,
  Following: post.author.friends,
  statuses_count: post.author.statuses,
  Verified: post.author.verified,
  retweeted_status_id: post.retweetOf?.id,
  in_reply_to_status_id: post.replyTo?.id,
  in_reply_to_user_id: post.replyTo?.author.id,
  quoted_status_id: post.quoteOf?.id,
});
