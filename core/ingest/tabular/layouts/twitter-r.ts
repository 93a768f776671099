import type { KnownLayout } from './layout.ts';

/** What `twListToDF` of the R package twitteR gives. */
export const twitteR: KnownLayout = {
  name: 'twitteR',
  signs: ['screenName', 'created', 'replyToSN replyToSID statusSource'],
  names: {
    text: 'text',
    id: 'id',
    created_at: 'created',
    author_handle: 'screenName',
    likes: 'favoriteCount',
    retweets: 'retweetCount',
    client: 'statusSource',
    truncated: 'truncated',
    is_retweet: 'isRetweet',
    reply_to: 'replyToSID',
    reply_to_user_id: 'replyToUID',
    reply_to_handle: 'replyToSN',
    lang: 'language lang',
  },
};
