import type { KnownLayout } from './layout.ts';

/** The tweets.csv of archives from before 2019. It does not name the author. */
export const xArchiveCsv: KnownLayout = {
  name: 'x-archive-csv',
  signs: [
    'tweet_id',
    'timestamp',
    'retweeted_status_id',
    'expanded_urls retweeted_status_timestamp',
  ],
  names: {
    text: 'text',
    id: 'tweet_id',
    created_at: 'timestamp',
    client: 'source',
    retweet_of: 'retweeted_status_id',
    retweeted_user_id: 'retweeted_status_user_id',
    reply_to: 'in_reply_to_status_id',
    reply_to_user_id: 'in_reply_to_user_id',
    links: 'expanded_urls',
    likes: 'favorite_count',
    retweets: 'retweet_count',
  },
};
