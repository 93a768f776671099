import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { knownAuthor, sighting } from '../fields/builders.ts';
import { contentOf } from '../fields/entities.ts';
import { generateId } from '../fields/ids.ts';
import { timeOf } from '../fields/times.ts';
import { countOf, htmlTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { listOf, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format, FormatContext } from './format.ts';

const ANCHOR = /<a\s([^<>]*)>((?:<span[^<>]*>)*[#@])?/gi;

export const mastodon: Format = {
  name: 'mastodon',

  detects: (record) => 'content' in record && 'acct' in objectOf(record.account),

  admits: (record) => 'content' in record && 'id' in record,

  read(record, context) {
    const embedded: Sighting[] = [];
    return { post: readToot(record, context, embedded), embedded, streamedAt: null };
  },
};

function readToot(status: JsonObject, context: FormatContext, embedded: Sighting[]): Sighting {
  // Mastodon puts a quoted status inside `quote`, and its forks make it `quote` itself.
  const quote = objectOf(status.quote);
  const [original, quoted] = [status.reblog, quote.quoted_status ?? quote].map((value) => {
    const inner = objectOf(value);
    const post = 'content' in inner ? readToot(inner, context, embedded) : null;
    if (post) embedded.push(post);
    return post;
  });
  return sighting({
    id: firstId(status.id) ?? textOf(status.uri) ?? generateId(status),
    author: readAccount(objectOf(status.account)),
    content: readContent(status),
    createdAt: context.time(status.created_at),
    lang: textOf(status.language) ?? original?.lang ?? null,
    client: textOf(objectOf(status.application).name),
    retweetOf: original?.id ?? null,
    retweetedUserId: original?.author?.id ?? null,
    replyTo: firstId(status.in_reply_to_id),
    replyToUserId: firstId(status.in_reply_to_account_id),
    quoteOf: quoted?.id ?? firstId(quote.quoted_status_id, status.quote_id),
    likes: countOf(status.favourites_count),
    retweets: countOf(status.reblogs_count),
    replies: countOf(status.replies_count),
    quotes: countOf(status.quotes_count),
  });
}

function readAccount(account: JsonObject): Author | null {
  return knownAuthor(firstId(account.id), textOf(account.acct ?? account.username), {
    name: textOf(account.display_name) || null,
    createdAt: timeOf(account.created_at),
    followers: countOf(account.followers_count),
    friends: countOf(account.following_count),
    statuses: countOf(account.statuses_count),
  });
}

function readContent(status: JsonObject): Content {
  const html = textOf(status.content);
  const plain = html
    ?.replace(/<br\s*\/?>|<\/li>(?=\s*<li)/gi, '\n')
    .replace(/<\/(?:p|blockquote|pre|ul|ol|h\d)>\s*(?=<[a-z])/gi, '\n\n')
    .replace(/<\/?[a-z][^<>]*>/gi, '');
  // Hashtags and mentions are links too, and are told by their sign.
  const links = Array.from(html?.matchAll(ANCHOR) ?? [], ([, attributes, sign]) =>
    sign ? null : htmlTextOf(/\bhref="([^"]*)"/.exec(attributes)?.[1]),
  );
  const mentions = objectsOf(status.mentions).map((account) => ({
    userId: firstId(account.id),
    handle: textOf(account.acct ?? account.username),
  }));
  return contentOf(htmlTextOf(plain), true, {
    hashtags: status.tags ? objectsOf(status.tags).map((tag) => tag.name) : undefined,
    mentions: status.mentions ? mentions : undefined,
    links: links.length > 0 ? links : undefined,
    media: listOf(status.media_attachments).length,
  });
}
