import type { Sighting } from '../../store/sighting.ts';
import { hasOnly, isObject, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format } from './format.ts';
import { PAGE } from './twitter-v2-page.ts';
import type { PagedTweet } from './twitter-v2-page.ts';
import { readTweet, readUser } from './twitter-v2-tweet.ts';

/** No other layout has these. */
const MARKS = ['referenced_tweets', 'edit_history_tweet_ids', 'context_annotations', '__twarc'];

const PLAIN_FIELDS = new Set([
  ...['id', '_id', 'text', 'author_id', 'created_at', 'conversation_id', 'in_reply_to_user_id'],
  ...['lang', 'source', 'entities', 'attachments', 'geo', 'possibly_sensitive', 'reply_settings'],
  ...['withheld', 'note_tweet'],
]);
const EMPTY_PAGE_FIELDS = new Set(['errors', 'meta', 'includes', 'data', '__twarc']);
const COUNT_FIELDS = new Set(['start', 'end', 'tweet_count', '__twarc']);
const COMPLIANCE_FIELDS = new Set(['id', 'action', 'created_at', 'redacted_at', 'reason']);

export const twitterV2: Format = {
  name: 'twitter-v2',

  detects(record) {
    if (!('text' in record) || 'id_str' in record) return false;
    if (PAGE in record || isObject(record.public_metrics)) return true;
    if (MARKS.some((key) => typeof record[key] === 'object' && record[key] !== null)) return true;
    return 'author_id' in record && 'id' in record && hasOnly(record, PLAIN_FIELDS);
  },

  admits: (record) => 'id' in record && ('text' in record || 'author_id' in record),

  notice(record) {
    if ('text' in record) return null;
    if ('username' in record && (PAGE in record || isObject(record.public_metrics))) {
      return 'Twitter accounts';
    }
    if ('tweet_count' in record && hasOnly(record, COUNT_FIELDS)) return 'counts of posts';
    if (isCompliance(record)) return 'compliance notices, such as deletions';
    const isAnswer = 'errors' in record || 'result_count' in objectOf(record.meta);
    const isEmpty = isAnswer && !record.data && hasOnly(record, EMPTY_PAGE_FIELDS);
    return isEmpty || isProblem(record) ? 'errors and empty pages from Twitter’s API' : null;
  },

  read(record: PagedTweet, context) {
    const embedded: Sighting[] = [];
    const post = readTweet(record, context, embedded);
    const page = record[PAGE];
    for (const tweet of page?.tweets ?? []) embedded.push(readTweet(tweet, context, embedded));
    const accounts = page?.users ?? flattenedUsers(record);
    const users = accounts.flatMap((user) => readUser(user) ?? []);
    const streamed = page?.streamed ?? 'matching_rules' in record;
    return { post, embedded, users, streamedAt: streamed ? post.createdAt : null };
  },
};

function flattenedUsers(tweet: JsonObject): JsonObject[] {
  const mentioned = objectsOf(objectOf(tweet.entities).mentions);
  return [objectOf(tweet.in_reply_to_user), ...mentioned].filter((user) => 'name' in user);
}

/** A batch job's result, or an event of the compliance stream. */
function isCompliance(record: JsonObject): boolean {
  if ('action' in record && 'reason' in record) return hasOnly(record, COMPLIANCE_FIELDS);
  return Object.values(objectOf(record.data)).some((event) => 'event_at' in objectOf(event));
}

function isProblem({ type }: JsonObject): boolean {
  return typeof type === 'string' && /^https:\/\/api\.(twitter|x)\.com\/2\/problems\//.test(type);
}
