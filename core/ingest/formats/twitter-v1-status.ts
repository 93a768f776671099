import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { contentOf } from '../fields/entities.ts';
import type { Listed } from '../fields/entities.ts';
import { generateId, handleId } from '../fields/ids.ts';
import { timeOf } from '../fields/times.ts';
import { clientOf, countOf, flagOf, htmlTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { isObject, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { FormatContext } from './format.ts';

/** Maps a v1.1 status, which archives and X's own pages still build on. */
export function readStatus(
  tweet: JsonObject,
  context: FormatContext,
  embedded: Sighting[] = [],
): { post: Sighting; embedded: Sighting[] } {
  const [original, quoted] = [tweet.retweeted_status, tweet.quoted_status].map((inner) => {
    if (!isObject(inner) || Object.keys(inner).length === 0) return null;
    const { post } = readStatus(inner, context, embedded);
    // An id alone is a reference, and no sighting of the post.
    if (post.content.text !== null || post.author || post.createdAt !== null) embedded.push(post);
    return post;
  });
  const post: Sighting = {
    id: firstId(tweet.id_str, tweet.id) ?? generateId(tweet),
    author: readUser(objectOf(tweet.user)),
    content: readContent(tweet),
    createdAt: context.time(tweet.created_at),
    lang: textOf(tweet.lang),
    client: clientOf(tweet.source),
    truncated: flagOf(tweet.truncated),
    retweetOf: original?.id ?? firstId(tweet.retweeted_status_id_str, tweet.retweeted_status_id),
    retweetedUserId: original?.author?.id ?? null,
    replyTo: firstId(tweet.in_reply_to_status_id_str, tweet.in_reply_to_status_id),
    replyToUserId: firstId(tweet.in_reply_to_user_id_str, tweet.in_reply_to_user_id),
    quoteOf: quoted?.id ?? firstId(tweet.quoted_status_id_str, tweet.quoted_status_id),
    likes: countOf(tweet.favorite_count),
    retweets: countOf(tweet.retweet_count),
    replies: countOf(tweet.reply_count),
    quotes: countOf(tweet.quote_count),
  };
  return { post, embedded };
}

function readUser(user: JsonObject): Author | null {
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
  const listed = isObject(holder.entities) ? readEntities(holder.entities) : {};
  // `entities` lists the first picture only.
  const allMedia = objectsOf(objectOf(holder.extended_entities).media).length;
  listed.media = Math.max(listed.media ?? 0, allMedia);
  return contentOf(text, whole, listed);
}

function readEntities(entities: JsonObject): Listed {
  return {
    hashtags: objectsOf(entities.hashtags).map((hashtag) => hashtag.text),
    mentions: objectsOf(entities.user_mentions).map((user) => ({
      userId: firstId(user.id_str, user.id),
      handle: textOf(user.screen_name),
    })),
    links: objectsOf(entities.urls).map((url) => url.expanded_url || url.url),
    media: objectsOf(entities.media).length,
  };
}
