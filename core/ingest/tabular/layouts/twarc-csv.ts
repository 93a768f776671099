import { stringLiteral } from '../values/escapes.ts';
import type { KnownLayout } from './layout.ts';

/** Twitter API v2 posts, flattened by twarc's CSV plugin. */
export const twarcCsv: KnownLayout = {
  name: 'twarc-csv',
  signs: [
    'id',
    'public_metrics.like_count',
    'author.username',
    'conversation_id referenced_tweets referenced_tweets.retweeted.id',
  ],
  names: {
    text: 'text',
    full_text: 'note_tweet.text',
    id: 'id',
    created_at: 'created_at',
    author_id: 'author_id',
    author_handle: 'author.username',
    author_name: 'author.name',
    likes: 'public_metrics.like_count',
    retweets: 'public_metrics.retweet_count',
    replies: 'public_metrics.reply_count',
    quotes: 'public_metrics.quote_count',
    lang: 'lang',
    client: 'source',
    references: 'referenced_tweets',
    retweet_of: 'referenced_tweets.retweeted.id',
    retweeted_user_id: 'retweeted_user_id',
    retweeted_handle: 'retweeted_username',
    reply_to: 'referenced_tweets.replied_to.id',
    reply_to_user_id: 'in_reply_to_user_id',
    reply_to_handle: 'in_reply_to_username in_reply_to_user.username',
    quote_of: 'referenced_tweets.quoted.id',
    quoted_user_id: 'quoted_user_id',
    quoted_handle: 'quoted_username',
    hashtags: 'entities.hashtags',
    mentions: 'entities.mentions',
    links: 'entities.urls',
    media: 'attachments.media_keys',
    author_followers: 'author.public_metrics.followers_count',
    author_friends: 'author.public_metrics.following_count',
    author_listed: 'author.public_metrics.listed_count',
    author_statuses: 'author.public_metrics.tweet_count',
    author_verified: 'author.verified',
    author_created_at: 'author.created_at',
  },
  // Early versions write text as a JSON string, and later ones escape its line breaks only.
  restoreText(cell) {
    const isJson = /^"[ -~]*"$/.test(cell) && !/(?<!\\)"/.test(cell.slice(1, -1));
    return isJson ? stringLiteral(cell.slice(1, -1)) : cell.replaceAll('\\n', '\n');
  },
};
