export interface FeatureInfo {
  label: string;
  help: string;
  group: 'post' | 'author' | 'column';
  /** Counts enter as log(1 + x) when `logCounts` is on. */
  kind: 'count' | 'flag' | 'number';
}

const feature =
  (group: FeatureInfo['group']) =>
  (label: string, kind: FeatureInfo['kind'], help: string): FeatureInfo => ({
    label,
    help,
    group,
    kind,
  });
const post = feature('post');
const author = feature('author');

export const LIKES_FEATURES = {
  length: post('Length', 'count', 'Characters in the full text.'),
  words: post('Words', 'count', 'Runs of characters between spaces.'),
  hashtags: post('Hashtags', 'count', 'Different hashtags in the post.'),
  mentions: post('Mentions', 'count', 'Accounts that the post mentions.'),
  links: post('Links', 'count', 'Links in the post.'),
  media: post('Media', 'count', 'Photos and videos in the post.'),
  reply: post('Is a reply', 'flag', 'Whether it answers another post.'),
  quote: post('Is a quote', 'flag', 'Whether it quotes another post.'),
  hour: post('Hour', 'number', 'The hour it was posted, 0 to 23 in UTC.'),
  weekday: post('Weekday', 'number', 'The day it was posted in UTC, from 0 (Monday) to 6.'),
  sentiment: post('Sentiment', 'number', 'VADER’s score for English text, from −1 to 1.'),
  post_age: post('Age when seen', 'count', 'Hours from posting until its counts were seen.'),
  followers: author('Followers', 'count', 'Accounts that follow the author.'),
  friends: author('Following', 'count', 'Accounts that the author follows (friends).'),
  favourites: author('Likes given', 'count', 'Posts that the author has liked (favourites).'),
  statuses: author('Posts made', 'count', 'Posts that the author has written (statuses).'),
  listed: author('Listed', 'count', 'Public lists that include the author.'),
  verified: author('Verified', 'flag', 'Whether the author was verified.'),
  account_age: author('Account age', 'count', 'Days from the author’s sign-up to the post.'),
  author_id: author('Author id', 'number', 'The author’s id, read as a number.'),
};

export type KnownFeature = keyof typeof LIKES_FEATURES;

/** What the default model tries, the most promising first. All are known before posting. */
export const USEFUL_FEATURES: KnownFeature[] = [
  'followers',
  'length',
  'hashtags',
  'mentions',
  'links',
  'media',
  'reply',
  'quote',
  'verified',
  'friends',
  'statuses',
  'favourites',
  'listed',
  'account_age',
];

export function isKnownFeature(name: string): name is KnownFeature {
  return Object.hasOwn(LIKES_FEATURES, name);
}

export function featureLabel(name: string): string {
  if (name === 'intercept') return 'Intercept';
  return isKnownFeature(name) ? LIKES_FEATURES[name].label : name;
}

export function isIdentifier(name: string): boolean {
  return (
    /(^|[_ .])id(_str)?$|^(retweet_of|reply_to|quote_of)$/i.test(name) || /[a-z]Id$/.test(name)
  );
}

/** Whether the column is itself a reaction to the post, and so unknown before posting. */
export function isEngagement(name: string): boolean {
  const reaction =
    /^(like|favou?rite|retweet|repost|reply|quote|view|impression|bookmark)_?count$/i;
  const plural = /^(likes|retweets|reposts|replies|quotes|views|impressions|bookmarks)$/i;
  return reaction.test(name) || plural.test(name);
}
