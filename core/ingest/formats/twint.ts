import type { Author, Content } from '../../store/sighting.ts';
import { knownAuthor, retweetedAuthor, sighting } from '../fields/builders.ts';
import { contentOf, isCutRetweet } from '../fields/entities.ts';
import { generateId } from '../fields/ids.ts';
import { timeInId, timeOf } from '../fields/times.ts';
import { clientOf, countOf, htmlTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { isObject, listOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format, FormatContext } from './format.ts';

const QUARTER_HOUR = 900;
const WIDEST_OFFSET = 14 * 3600;

export const twint: Format = {
  name: 'twint',

  detects: (record) =>
    typeof record.tweet === 'string' &&
    'username' in record &&
    ('likes_count' in record || 'nlikes' in record) &&
    ('conversation_id' in record || 'timezone' in record || 'link' in record),

  admits: (record) => 'tweet' in record && 'id' in record,

  read(record, context) {
    const id = firstId(record.id);
    const author = knownAuthor(firstId(record.user_id), textOf(record.username), {
      name: textOf(record.name),
    });
    const content = readContent(record);
    // Early versions mark an original met on a retweeter's page as a retweet, and keep its own text.
    const retweeted = record.retweet ? retweetedAuthor(content) : null;
    const answered = answeredUser(record, id, author);
    const post = sighting({
      id: id ?? generateId(record),
      author,
      content,
      createdAt: readTime(record, id, context),
      lang: textOf(record.language) || null,
      client: clientOf(record.source),
      retweetOf: retweeted && firstId(record.retweet_id),
      retweetedUserId: retweeted && (firstId(record.user_rt_id) ?? retweeted.id),
      replyToUserId: answered?.id ?? null,
      quoteOf: /\/status(?:es)?\/(\d+)/.exec(textOf(record.quote_url) ?? '')?.[1] ?? null,
      ...(answered && { kind: 'reply' }),
      likes: countOf(record.likes_count ?? record.nlikes),
      retweets: countOf(record.retweets_count ?? record.nretweets),
      replies: countOf(record.replies_count ?? record.nreplies),
    });
    return { post, embedded: [], users: answered ? [answered] : [], streamedAt: null };
  },
};

/** Early versions read the text off a web page, so that it is not escaped. They know no language. */
function readContent(record: JsonObject): Content {
  const text = 'language' in record ? htmlTextOf(record.tweet) : textOf(record.tweet);
  const listed = (key: string) => (Array.isArray(record[key]) ? listOf(record[key]) : undefined);
  const mentions = listed('mentions')?.map((user) =>
    isObject(user)
      ? { userId: firstId(user.id), handle: textOf(user.screen_name) }
      : { userId: null, handle: textOf(user) },
  );
  // Later versions keep the mentions that begin a reply in a list of their own.
  const leading = objectsOf(record.reply_to)
    .filter((user) => 'screen_name' in user)
    .map((user) => ({ userId: firstId(user.id), handle: textOf(user.screen_name) }))
    .filter(({ handle }) => !mentions?.some((mention) => mention.handle === handle));
  return contentOf(text, !isCutRetweet(text), {
    hashtags: listed('hashtags'),
    mentions: mentions && [...leading, ...mentions],
    links: listed('urls'),
    media: listOf(record.photos).length || (countOf(record.video) ?? 0),
  });
}

/** twint says whom a reply addresses, and which thread it is in, but not which post it answers. */
function answeredUser(record: JsonObject, id: string | null, author: Author | null): Author | null {
  if (firstId(record.conversation_id) === id) return null;
  const addressed = objectsOf(record.reply_to).map((user) =>
    knownAuthor(firstId(user.id, user.user_id), textOf(user.screen_name ?? user.username)),
  );
  return addressed.find((user) => user && user.id !== author?.id) ?? null;
}

/**
 * Later versions write the collector's wall clock, and the offset of the day of collection, which
 * may be an hour out. The time inside the id shows what the offset really was.
 */
function readTime(record: JsonObject, id: string | null, context: FormatContext): number | null {
  if (typeof record.created_at === 'number') return context.time(record.created_at);
  const clock = [record.date, record.time].map(textOf).join(' ').trim();
  const asUtc = timeOf(clock);
  if (asUtc === null) return context.time(record.created_at ?? clock);

  const ahead = asUtc - (timeInId(id) ?? 0);
  const offset = Math.round(ahead / QUARTER_HOUR) * QUARTER_HOUR;
  if (Math.abs(ahead - offset) < 2 && Math.abs(offset) <= WIDEST_OFFSET) return asUtc - offset;
  const zoned = `${clock} ${textOf(record.timezone) ?? ''}`;
  return timeOf(zoned) ?? context.time(record.created_at ?? zoned);
}
