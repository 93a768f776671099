import type { KnownLayout } from './layout.ts';

/** twint's own CSV, and its data frame as pandas saves it. Times are the collector's local ones. */
export const twint: KnownLayout = {
  name: 'twint',
  signs: ['id', 'conversation_id', 'username', 'likes_count nlikes', 'timezone'],
  names: {
    text: 'tweet',
    id: 'id',
    created_at: 'date created_at',
    time_of_day: 'time',
    zone: 'timezone',
    author_id: 'user_id_str user_id',
    author_handle: 'username',
    author_name: 'name',
    likes: 'likes_count nlikes',
    retweets: 'retweets_count nretweets',
    replies: 'replies_count nreplies',
    lang: 'language',
    url: 'link',
    is_retweet: 'retweet',
    retweet_of: 'retweet_id',
    quote_of: 'quote_url',
    hashtags: 'hashtags',
    mentions: 'mentions',
    links: 'urls',
    media: 'photos',
  },
};
