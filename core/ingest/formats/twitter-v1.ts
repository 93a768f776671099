import type { Author, Content, Entities, Sighting } from '../../store/sighting.ts';
import { foldHashtags } from '../../contract/text-entities.ts';
import { contentFromText } from '../fields/entities.ts';
import { generateId, handleId } from '../fields/ids.ts';
import { firstId } from '../json/exact-id.ts';
import { timeOf } from '../fields/times.ts';
import { countOf, flagOf, htmlTextOf, textOf } from '../fields/values.ts';
import { isObject, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import { MAX_DEPTH } from '../limits.ts';
import { Unreadable } from './format.ts';
import type { Doubt, Format } from './format.ts';

const NOTICES = [
  'delete',
  'limit',
  'scrub_geo',
  'status_withheld',
  'user_withheld',
  'disconnect',
  'warning',
  'control',
  'event',
  'friends',
  'friends_str',
  'direct_message',
];

/** Other layouts share many names with this one. Read as v1.1, their posts would lose the author. */
const FOREIGN_AUTHOR_FIELDS = [
  'author',
  'author_id',
  'screen_name',
  'username',
  'user_id',
  'user_id_str',
  'user_screen_name',
  'user.id',
  'user.id_str',
  'user.screen_name',
];

export const twitterV1: Format = {
  name: 'twitter-v1',

  detects(record) {
    const hasText = 'text' in record || 'full_text' in record;
    if (isUser(record.user)) return hasText || ('id_str' in record && 'created_at' in record);
    if (!hasText || namesAuthorOtherwise(record)) return false;
    return 'id_str' in record || 'favorite_count' in record || 'retweet_count' in record;
  },

  isNotice: (record) => NOTICES.some((name) => name in record),

  read(record, note) {
    const embedded: Sighting[] = [];
    const post = readPost(record, embedded, note, 0);
    const isStreamed = typeof record.filter_level === 'string';
    const streamedAt = timeOf(record.timestamp_ms) ?? (isStreamed ? post.createdAt : null);
    return { post, embedded, streamedAt };
  },
};

/** With `trim_user`, the API gives nothing of an author but the id. */
function isUser(user: unknown): boolean {
  if (!isObject(user)) return false;
  return (
    'screen_name' in user || Object.keys(user).every((key) => key === 'id' || key === 'id_str')
  );
}

function namesAuthorOtherwise(record: JsonObject): boolean {
  const user = objectOf(record.user);
  return FOREIGN_AUTHOR_FIELDS.some((name) => Boolean(record[name] ?? user[name]));
}

function readPost(
  tweet: JsonObject,
  embedded: Sighting[],
  note: (doubt: Doubt) => void,
  depth: number,
): Sighting {
  if (depth > MAX_DEPTH) throw new Unreadable(`Its posts are nested over ${MAX_DEPTH} deep.`);
  const [original, quoted] = [tweet.retweeted_status, tweet.quoted_status].map((inner) => {
    if (!isObject(inner) || Object.keys(inner).length === 0) return null;
    const sighting = readPost(inner, embedded, note, depth + 1);
    embedded.push(sighting);
    return sighting;
  });
  const createdAt = timeOf(tweet.created_at);
  if (createdAt === null && tweet.created_at) note('dates-unread');
  return {
    id: firstId(tweet.id_str, tweet.id) ?? generateId(tweet),
    author: readAuthor(objectOf(tweet.user)),
    content: readContent(tweet),
    createdAt,
    lang: textOf(tweet.lang),
    client: htmlTextOf(textOf(tweet.source)?.replace(/<[^<>]*>/g, '')),
    truncated: flagOf(tweet.truncated),
    retweetOf: original?.id ?? null,
    retweetedUserId: original?.author?.id ?? null,
    replyTo: firstId(tweet.in_reply_to_status_id_str, tweet.in_reply_to_status_id),
    replyToUserId: firstId(tweet.in_reply_to_user_id_str, tweet.in_reply_to_user_id),
    quoteOf: quoted?.id ?? firstId(tweet.quoted_status_id_str, tweet.quoted_status_id),
    likes: countOf(tweet.favorite_count),
    retweets: countOf(tweet.retweet_count),
    replies: countOf(tweet.reply_count),
    quotes: countOf(tweet.quote_count),
  };
}

function readAuthor(user: JsonObject): Author | null {
  const handle = textOf(user.screen_name);
  const id = firstId(user.id_str, user.id) ?? (handle ? handleId(handle) : null);
  if (id === null) return null;
  return {
    id,
    handle,
    name: textOf(user.name),
    createdAt: timeOf(user.created_at),
    followers: countOf(user.followers_count),
    friends: countOf(user.friends_count),
    listed: countOf(user.listed_count),
    favourites: countOf(user.favourites_count),
    statuses: countOf(user.statuses_count),
    verified: flagOf(user.verified),
    geoEnabled: flagOf(user.geo_enabled),
    profileBackgroundTile: flagOf(user.profile_background_tile),
    profileUseBackgroundImage: flagOf(user.profile_use_background_image),
    defaultProfile: flagOf(user.default_profile),
  };
}

function readContent(tweet: JsonObject): Content {
  const extended = objectOf(tweet.extended_tweet);
  const holder = typeof extended.full_text === 'string' ? extended : tweet;
  const text = htmlTextOf(holder.full_text ?? holder.text);
  const whole = typeof holder.full_text === 'string' || !flagOf(tweet.truncated);
  const { hashtags, mentions, links, media } = isObject(holder.entities)
    ? readEntities(holder.entities)
    : contentFromText(text);
  // `entities` lists the first picture only.
  const allMedia = objectsOf(objectOf(holder.extended_entities).media).length;
  return { text, whole, hashtags, mentions, links, media: Math.max(media, allMedia) };
}

function readEntities(entities: JsonObject): Entities {
  const tags = objectsOf(entities.hashtags).map((hashtag) => textOf(hashtag.text));
  const mentions = objectsOf(entities.user_mentions).map((user) => ({
    userId: firstId(user.id_str, user.id),
    handle: textOf(user.screen_name),
  }));
  const links = objectsOf(entities.urls).map((url) => textOf(url.expanded_url) || textOf(url.url));
  return {
    hashtags: foldHashtags(tags.filter(isPresent)),
    mentions: mentions.filter(({ userId, handle }) => userId || handle),
    links: links.filter(isPresent),
    media: objectsOf(entities.media).length,
  };
}

function isPresent(text: string | null): text is string {
  return Boolean(text);
}
