import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { knownAuthor, sighting } from '../fields/builders.ts';
import { contentOf, isCutRetweet } from '../fields/entities.ts';
import { generateId } from '../fields/ids.ts';
import { timeOf } from '../fields/times.ts';
import { clientOf, countOf, flagOf, htmlTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { isObject, listOf, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format, FormatContext } from './format.ts';

const TYPE = /^snscrape\.modules\.twitter\.(\w+)$/;

/** twscrape writes the same fields. */
export const snscrape: Format = {
  name: 'snscrape',

  detects(record) {
    if (!hasText(record)) return false;
    if ('_type' in record) return typeOf(record) === 'Tweet';
    const hasMark = 'renderedContent' in record || 'tcooutlinks' in record;
    const hasUser = 'username' in objectOf(record.user) && 'likeCount' in record;
    return 'id' in record && 'date' in record && (hasMark || hasUser);
  },

  admits: (record) => hasText(record) && 'id' in record,

  notice: (record) => (typeOf(record) ? 'accounts, trends and references to deleted posts' : null),

  read(record, context) {
    const embedded: Sighting[] = [];
    const post = readTweet(record, context, embedded);
    const answered = readUser(objectOf(record.inReplyToUser));
    return { post, embedded, users: answered?.handle ? [answered] : [], streamedAt: null };
  },
};

function typeOf(record: JsonObject): string | undefined {
  return TYPE.exec(textOf(record._type) ?? '')?.[1];
}

function hasText(record: JsonObject): boolean {
  return 'rawContent' in record || 'content' in record;
}

function readTweet(tweet: JsonObject, context: FormatContext, embedded: Sighting[]): Sighting {
  const [original, quoted] = [tweet.retweetedTweet, tweet.quotedTweet].map((value) => {
    const inner = objectOf(value);
    const post = hasText(inner) ? readTweet(inner, context, embedded) : null;
    if (post) embedded.push(post);
    return { id: firstId(inner.id_str, inner.id), authorId: post?.author?.id ?? null };
  });
  return sighting({
    id: firstId(tweet.id_str, tweet.id) ?? generateId(tweet),
    author: readUser(isObject(tweet.user) ? tweet.user : { username: tweet.username }),
    content: readContent(tweet),
    createdAt: context.time(tweet.date),
    lang: textOf(tweet.lang),
    client: clientOf(tweet.sourceLabel ?? tweet.source),
    retweetOf: original.id,
    retweetedUserId: original.authorId,
    replyTo: firstId(tweet.inReplyToTweetIdStr, tweet.inReplyToTweetId),
    replyToUserId: readUser(objectOf(tweet.inReplyToUser))?.id ?? null,
    quoteOf: quoted.id,
    likes: countOf(tweet.likeCount),
    retweets: countOf(tweet.retweetCount),
    replies: countOf(tweet.replyCount),
    quotes: countOf(tweet.quoteCount),
  });
}

function readUser(user: JsonObject): Author | null {
  return knownAuthor(firstId(user.id_str, user.id), textOf(user.username), {
    name: textOf(user.displayname),
    createdAt: timeOf(user.created),
    followers: countOf(user.followersCount),
    friends: countOf(user.friendsCount),
    listed: countOf(user.listedCount),
    favourites: countOf(user.favouritesCount),
    statuses: countOf(user.statusesCount),
    verified: flagOf(user.verified),
  });
}

/** An empty list is written as `null`. Early versions leave some lists out altogether. */
function readContent(tweet: JsonObject): Content {
  const text = htmlTextOf(tweet.rawContent ?? tweet.content);
  const links = listOf(tweet.links ?? tweet.outlinks);
  const mentions = objectsOf(tweet.mentionedUsers).map((user) => ({
    userId: firstId(user.id_str, user.id),
    handle: textOf(user.username),
  }));
  const media = isObject(tweet.media) ? Object.values(tweet.media).flat() : listOf(tweet.media);
  return contentOf(text, !isCutRetweet(text), {
    hashtags: 'hashtags' in tweet ? listOf(tweet.hashtags) : undefined,
    mentions: 'mentionedUsers' in tweet ? mentions : undefined,
    links:
      'links' in tweet || 'outlinks' in tweet
        ? links.map((link) => (isObject(link) ? link.url : link))
        : undefined,
    media: media.length,
  });
}
