import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { knownAuthor, retweetedAuthor } from '../fields/builders.ts';
import { contentOf, isCutRetweet } from '../fields/entities.ts';
import { generateId } from '../fields/ids.ts';
import { timeOf } from '../fields/times.ts';
import { clientOf, countOf, flagOf, htmlTextOf, longTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { isObject, listOf, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { FormatContext } from './format.ts';

/** Maps a flattened v2 tweet, and adds the posts inside it to `embedded`. */
export function readTweet(
  tweet: JsonObject,
  context: FormatContext,
  embedded: Sighting[],
): Sighting {
  const references = objectsOf(tweet.referenced_tweets);
  const [original, answered, quoted] = ['retweeted', 'replied_to', 'quoted'].map((type) => {
    const reference = references.find((candidate) => candidate.type === type) ?? {};
    const post = 'text' in reference ? readTweet(reference, context, embedded) : null;
    if (post) embedded.push(post);
    return { id: firstId(reference.id), authorId: post?.author?.id ?? null };
  });
  const content = readContent(tweet);
  const metrics = objectOf(tweet.public_metrics);
  return {
    id: firstId(tweet.id) ?? generateId(tweet),
    author: readUser({ id: tweet.author_id, username: tweet.username, ...objectOf(tweet.author) }),
    content,
    createdAt: context.time(tweet.created_at),
    lang: textOf(tweet.lang),
    client: clientOf(tweet.source),
    truncated: null,
    retweetOf: original.id,
    retweetedUserId: original.id && (original.authorId ?? retweetedAuthor(content)?.id ?? null),
    replyTo: answered.id,
    replyToUserId: firstId(tweet.in_reply_to_user_id) ?? answered.authorId,
    quoteOf: quoted.id,
    likes: countOf(metrics.like_count),
    retweets: countOf(metrics.retweet_count ?? metrics.repost_count),
    replies: countOf(metrics.reply_count),
    quotes: countOf(metrics.quote_count),
  };
}

export function readUser(user: JsonObject): Author | null {
  const metrics = objectOf(user.public_metrics);
  return knownAuthor(firstId(user.id), textOf(user.username), {
    name: textOf(user.name),
    createdAt: timeOf(user.created_at),
    followers: countOf(metrics.followers_count),
    friends: countOf(metrics.following_count),
    listed: countOf(metrics.listed_count),
    favourites: countOf(metrics.like_count),
    statuses: countOf(metrics.tweet_count),
    verified: flagOf(user.verified),
  });
}

function readContent(tweet: JsonObject): Content {
  const note = objectOf(tweet.note_tweet);
  const longText = longTextOf(note.text);
  const text = longText ?? htmlTextOf(tweet.text);
  const whole = !isCutRetweet(text);
  const { entities } = longText === null ? tweet : note;
  const attachments = objectOf(tweet.attachments);
  const media = listOf(attachments.media_keys ?? attachments.media).length;
  if (!isObject(entities)) return contentOf(text, whole, { media });
  return contentOf(text, whole, {
    hashtags: objectsOf(entities.hashtags).map((hashtag) => hashtag.tag),
    mentions: objectsOf(entities.mentions).map((user) => ({
      userId: firstId(user.id),
      handle: textOf(user.username),
    })),
    links: objectsOf(entities.urls)
      .filter((url) => !isMedia(url))
      .map((url) => url.expanded_url || url.url),
    media,
  });
}

/** v2 lists a post's own pictures among its links, which v1.1 keeps apart. */
function isMedia(url: JsonObject): boolean {
  return 'media_key' in url || /^pic\.(twitter|x)\.com\//.test(textOf(url.display_url) ?? '');
}
