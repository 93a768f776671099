import type { KnownLayout } from './layout.ts';

/** The Archive sheet of TAGS, the Twitter Archiving Google Sheet. */
export const tags: KnownLayout = {
  name: 'tags',
  signs: ['id_str', 'from_user', 'from_user_id_str entities_str status_url'],
  names: {
    text: 'text',
    id: 'id_str',
    created_at: 'created_at time',
    author_id: 'from_user_id_str',
    author_handle: 'from_user',
    likes: 'favorite_count',
    retweets: 'retweet_count',
    lang: 'lang iso_language_code',
    client: 'source',
    url: 'status_url',
    reply_to: 'in_reply_to_status_id_str',
    reply_to_user_id: 'in_reply_to_user_id_str to_user_id_str',
    reply_to_handle: 'in_reply_to_screen_name to_user',
    entities: 'entities_str',
    author_followers: 'user_followers_count',
    author_friends: 'user_friends_count',
    author_verified: 'user_verified',
  },
};
