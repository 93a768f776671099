import { flagOf, longTextOf } from '../fields/values.ts';
import { valueAt } from '../json/paths.ts';
import { isObject, objectOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { Format } from './format.ts';
import { readStatus } from './twitter-v1-status.ts';

// X moves these fields often, so each lists the places where it has been.
const AUTHOR = ['core.user_results.result', 'core.user_result.result', 'core.user', 'user'];
const ORIGINAL = [
  ...['legacy.retweeted_status_result.result', 'retweeted_status_result.result'],
  ...['legacy.retweeted_status_results.result', 'legacy.retweeted_status', 'retweeted_status'],
];
const QUOTED = [
  ...['quoted_status_result.result', 'legacy.quoted_status_result.result'],
  ...['quoted_tweet_results.result', 'quotedRefResult.result', 'quoted_status'],
];
const NOTE = ['note_tweet.note_tweet_results.result', 'note_tweet.result', 'note_tweet'];
const PROFILE = {
  id_str: ['rest_id', 'legacy.id_str', 'id_str'],
  screen_name: ['core.screen_name', 'legacy.screen_name', 'screen_name'],
  name: ['core.name', 'legacy.name', 'name'],
  created_at: ['core.created_at', 'legacy.created_at', 'created_at'],
  verified: ['verification.verified', 'legacy.verified', 'verified'],
  followers_count: ['legacy.followers_count', 'relationship_counts.followers', 'followers_count'],
  friends_count: ['legacy.friends_count', 'relationship_counts.following', 'friends_count'],
  statuses_count: ['legacy.statuses_count', 'tweet_counts.tweets', 'statuses_count'],
  favourites_count: [
    'legacy.favourites_count',
    'action_counts.favorites_count',
    'favourites_count',
  ],
};

/** What X's own pages are sent, as Zeeschuimer saves it, or as 4CAT passes it on. */
export const zeeschuimer: Format = {
  name: 'zeeschuimer',

  detects: (record) => hasText(resultOf(record)),

  notice(record) {
    const { __typename: type } = resultOf(record);
    return type === 'TweetTombstone' || type === 'TweetUnavailable' ? 'unavailable posts' : null;
  },

  read(record, context) {
    const result = resultOf(record);
    const { post, embedded } = readStatus(asStatus(result), context);
    const promoted = flagOf(result.promoted ?? objectOf(record.data).promoted);
    if (promoted !== null) post.extras = { promoted: Number(promoted) };
    return { post, embedded, streamedAt: null };
  },
};

function resultOf(record: JsonObject): JsonObject {
  if ('source_platform' in record) return unveil(record.data);
  return 'rest_id' in record || '__typename' in record || 'legacy' in record ? unveil(record) : {};
}

/** A post with limited replies or reach comes inside a `TweetWithVisibilityResults`. */
function unveil(value: unknown): JsonObject {
  const result = objectOf(value);
  return isObject(result.tweet) ? result.tweet : result;
}

function hasText(result: JsonObject): boolean {
  return (
    'full_text' in result || firstAt(result, ['legacy.full_text', 'details.full_text']) != null
  );
}

function firstAt(holder: JsonObject, paths: string[]): unknown {
  for (const path of paths) {
    const value = valueAt(holder, path);
    if (value != null) return value;
  }
  return undefined;
}

function asStatus(result: JsonObject): JsonObject {
  const status = {
    ...result,
    ...objectOf(result.details),
    ...objectOf(result.counts),
    ...objectOf(result.legacy),
  };
  const [original, quoted] = [ORIGINAL, QUOTED].map((places) => {
    const inner = unveil(firstAt(result, places));
    if (hasText(inner)) return asStatus(inner);
    return inner.rest_id ? { id_str: inner.rest_id } : null;
  });
  const user = objectOf(firstAt(result, AUTHOR));
  const profile = Object.entries(PROFILE).map(([key, places]) => [key, firstAt(user, places)]);
  const author: JsonObject = {
    ...objectOf(user.legacy ?? user),
    ...(Object.fromEntries(profile) as JsonObject),
  };
  author.id_str ??= status.user_id_str;
  return {
    ...status,
    id_str: result.rest_id ?? status.id_str,
    created_at: status.created_at ?? status.created_at_ms,
    user: author,
    retweeted_status: original,
    quoted_status: quoted,
    extended_tweet: longForm(objectOf(firstAt(result, NOTE)), status),
  };
}

function longForm(note: JsonObject, status: JsonObject): JsonObject | null {
  const text = longTextOf(note.text);
  if (text === null) return null;
  return {
    // A status's text is decoded when it is read.
    full_text: text.replaceAll('&', '&amp;'),
    entities: note.entity_set,
    extended_entities: status.extended_entities ?? status.entities,
  };
}
