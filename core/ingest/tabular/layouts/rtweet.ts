import type { Names } from '../posts/fields.ts';
import type { KnownLayout } from './layout.ts';

function inner(prefix: string): Names {
  return {
    id: `${prefix}_status_id`,
    text: `${prefix}_text`,
    created_at: `${prefix}_created_at`,
    client: `${prefix}_source`,
    likes: `${prefix}_favorite_count`,
    retweets: `${prefix}_retweet_count`,
    author_id: `${prefix}_user_id`,
    author_handle: `${prefix}_screen_name`,
    author_name: `${prefix}_name`,
    author_followers: `${prefix}_followers_count`,
    author_friends: `${prefix}_friends_count`,
    author_statuses: `${prefix}_statuses_count`,
    author_verified: `${prefix}_verified`,
  };
}

/** The R package rtweet before 1.0. From then on it keeps the API's own names, which are guessed. */
export const rtweet: KnownLayout = {
  name: 'rtweet',
  signs: [
    'status_id',
    'screen_name',
    'is_retweet',
    'is_quote is_quote_status reply_to_status_id retweet_status_id',
  ],
  names: {
    text: 'text',
    id: 'status_id',
    created_at: 'created_at',
    author_id: 'user_id',
    author_handle: 'screen_name',
    author_name: 'name',
    likes: 'favorite_count',
    retweets: 'retweet_count',
    replies: 'reply_count',
    quotes: 'quote_count',
    lang: 'lang',
    client: 'source',
    url: 'status_url',
    is_retweet: 'is_retweet',
    is_quote: 'is_quote is_quote_status',
    retweet_of: 'retweet_status_id',
    retweeted_user_id: 'retweet_user_id',
    retweeted_handle: 'retweet_screen_name',
    reply_to: 'reply_to_status_id in_reply_to_status_status_id',
    reply_to_user_id: 'reply_to_user_id in_reply_to_status_user_id',
    reply_to_handle: 'reply_to_screen_name in_reply_to_status_screen_name',
    quote_of: 'quoted_status_id quote_status_id',
    hashtags: 'hashtags',
    mentions: 'mentions_screen_name',
    mention_ids: 'mentions_user_id',
    links: 'urls_expanded_url urls_expanded',
    media: 'ext_media_url media_url',
    author_followers: 'followers_count',
    author_friends: 'friends_count',
    author_listed: 'listed_count',
    author_statuses: 'statuses_count',
    author_favourites: 'favourites_count',
    author_verified: 'verified',
    author_created_at: 'account_created_at',
  },
  retweeted: inner('retweet'),
  quoted: inner('quoted'),
};
