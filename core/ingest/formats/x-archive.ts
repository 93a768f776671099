import type { Author } from '../../store/sighting.ts';
import { knownAuthor, retweetedAuthor } from '../fields/builders.ts';
import { isCutRetweet } from '../fields/entities.ts';
import { idOf } from '../fields/ids.ts';
import { timeOf } from '../fields/times.ts';
import { textOf } from '../fields/values.ts';
import { parseExactly } from '../json/parse.ts';
import { isObject, objectOf, objectsOf } from '../json/values.ts';
import type { Format } from './format.ts';
import { readStatus } from './twitter-v1-status.ts';
import { wholeContent } from './x-long-posts.ts';

export type ArchiveRole = 'account' | 'notes' | 'posts' | 'other';

/** What a part assigns its data to, and what that makes it. */
const ROLES: [RegExp, ArchiveRole][] = [
  [/^window\.YTD\.account\.part\d+\s*=|^var user_details\s*=/, 'account'],
  [/^window\.YTD\.note_tweets?\.part\d+\s*=/, 'notes'],
  [/^window\.YTD\.(tweets?|community_tweets?)\.part\d+\s*=|^Grailbird\.data\.tweets/, 'posts'],
  [/^window\.(YTD\.|__THAR_CONFIG)|^var (tweet_index|payload_details)\s*=/, 'other'],
];

/** A v1.1 status without its author, and with every number in quotes. */
export const xArchive: Format = {
  name: 'x-archive',

  detects: (record) =>
    !isObject(record.user) &&
    !('user_id_str' in record || 'user_id' in record) &&
    'id_str' in record &&
    isObject(record.entities) &&
    typeof record.favorite_count === 'string',

  admits: (record) =>
    ('id_str' in record || 'id' in record) && ('full_text' in record || 'text' in record),

  read(record, context) {
    const { post, embedded } = readStatus(record, context);
    if (context.archive) {
      post.author ??= context.archive.owner;
      post.content = wholeContent(context.archive.longPosts, post.content, post.createdAt);
    }
    // The archive keeps nothing of a retweet's original but the start of its text.
    const retweeted = post.retweetOf === null ? retweetedAuthor(post.content) : null;
    post.retweetedUserId ??= retweeted?.id ?? null;
    if (isCutRetweet(post.content.text)) post.content.whole = false;
    const answered = knownAuthor(post.replyToUserId, textOf(record.in_reply_to_screen_name));
    post.replyToUserId = answered?.id ?? null;
    const users = [retweeted, answered].flatMap((user) => (user?.handle ? [user] : []));
    return { post, embedded, users, streamedAt: null };
  },
};

/** What a file is to an archive, or `null` if it is no part of one. Its name decides nothing. */
export function archiveRole(_name: string, head: Buffer): ArchiveRole | null {
  const start = head.toString('utf8', 0, 256).trimStart();
  return ROLES.find(([assignment]) => assignment.test(start))?.[1] ?? null;
}

/** What a part assigns, or `null` if it is cut off or damaged. */
export function partValue(text: string): unknown {
  try {
    return parseExactly(text.slice(text.indexOf('=') + 1).replace(/;\s*$/, ''));
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

/** The owner of an archive, from the text of `account.js` or of Grailbird's `user_details.js`. */
export function accountFrom(text: string): Author | null {
  const value = partValue(text);
  const first = objectsOf(value).at(0) ?? objectOf(value);
  const account = isObject(first.account) ? first.account : first;
  return knownAuthor(
    idOf(account.accountId ?? account.id),
    textOf(account.username ?? account.screen_name),
    {
      name: textOf(account.accountDisplayName ?? account.full_name),
      createdAt: timeOf(account.createdAt ?? account.created_at),
    },
  );
}
