import { timeOf } from '../fields/times.ts';
import { hasOnly, isObject, objectOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format } from './format.ts';
import { readStatus } from './twitter-v1-status.ts';

const NOTICES = new Set([
  ...['delete', 'limit', 'scrub_geo', 'status_withheld', 'user_withheld', 'disconnect'],
  ...['warning', 'control', 'friends', 'friends_str', 'direct_message'],
]);

const FIELDS = new Set([
  ...['id', 'id_str', '_id', 'created_at', 'text', 'full_text', 'user', 'source', 'lang'],
  ...['truncated', 'entities', 'extended_entities', 'display_text_range', 'metadata'],
  ...['favorite_count', 'retweet_count', 'reply_count', 'quote_count', 'favorited', 'retweeted'],
  ...['in_reply_to_status_id', 'in_reply_to_status_id_str', 'in_reply_to_screen_name'],
  ...['in_reply_to_user_id', 'in_reply_to_user_id_str', 'is_quote_status', 'possibly_sensitive'],
  ...['quoted_status_id', 'quoted_status_id_str', 'geo', 'coordinates', 'place', 'contributors'],
  ...['filter_level', 'timestamp_ms'],
]);

/** Other layouts share many names with this one. Read as v1.1, their posts would lose the author. */
const FOREIGN_AUTHOR_FIELDS = [
  ...['author', 'author_id', 'screen_name', 'username', 'from_user', 'user_id', 'user_id_str'],
  ...['user_screen_name', 'user.id', 'user.id_str', 'user.screen_name'],
];

export const twitterV1: Format = {
  name: 'twitter-v1',

  detects(record) {
    const hasId = 'id_str' in record;
    if (!isUser(record.user)) {
      if (!hasText(record) || namesAuthorOtherwise(record)) return false;
      if (hasId && hasParts(record)) return true;
      const hasCounts = 'favorite_count' in record || 'retweet_count' in record;
      return (hasId || hasCounts) && hasOnly(record, FIELDS);
    }
    if (!hasText(record)) return hasId && 'created_at' in record;
    return hasId || hasParts(record) || hasOnly(record, FIELDS);
  },

  admits: (record) =>
    hasText(record) &&
    ('id_str' in record || 'id' in record || 'created_at' in record) &&
    (isUser(record.user) || !namesAuthorOtherwise(record)),

  notice(record) {
    const keys = Object.keys(record).filter((key) => key !== '_id' && key !== 'timestamp_ms');
    const isNotice = keys.length === 1 ? NOTICES.has(keys[0]) : isEvent(record);
    return isNotice ? 'stream notices, such as deletions and limits' : null;
  },

  read(record, context) {
    const { post, embedded } = readStatus(record, context);
    const isStreamed = typeof record.filter_level === 'string';
    const streamedAt = timeOf(record.timestamp_ms) ?? (isStreamed ? post.createdAt : null);
    return { post, embedded, streamedAt };
  },
};

function hasText(record: JsonObject): boolean {
  return 'text' in record || 'full_text' in record;
}

function hasParts(record: JsonObject): boolean {
  const { entities, extended_tweet, retweeted_status, quoted_status } = record;
  return [entities, extended_tweet, retweeted_status, quoted_status].some(isObject);
}

/** With `trim_user`, the API gives nothing of an author but the id. */
function isUser(user: unknown): boolean {
  if (!isObject(user)) return false;
  return (
    'screen_name' in user || Object.keys(user).every((key) => key === 'id' || key === 'id_str')
  );
}

function isEvent(record: JsonObject): boolean {
  return typeof record.event === 'string' && 'screen_name' in objectOf(record.source);
}

function namesAuthorOtherwise(record: JsonObject): boolean {
  const user = objectOf(record.user);
  return (
    (typeof record.user === 'string' && record.user !== '' && !isObject(record.entities)) ||
    FOREIGN_AUTHOR_FIELDS.some((name) => Boolean(record[name] ?? user[name]))
  );
}
