import type { Observation, Sighting } from '../../store/sighting.ts';
import { sighting } from '../fields/builders.ts';
import { textOf } from '../fields/values.ts';
import { isObject, objectOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import { didIn, field, isView, readProfile, readRecord, readView } from './bluesky-post.ts';
import type { Format, FormatContext } from './format.ts';

const POST = 'app.bsky.feed.post';
const REPOST = 'app.bsky.feed.repost';

/** Post views, feed items, repository records, and the firehose as Jetstream gives it. */
export const bluesky: Format = {
  name: 'bluesky',

  detects(record) {
    if (isView(record) || isView(record.post)) return true;
    const { collection, record: written } = objectOf(record.commit);
    return (collection === POST || collection === REPOST) && isObject(written);
  },

  notice(record) {
    const isEvent = 'did' in record && 'time_us' in record;
    return isEvent ? 'Bluesky events, such as likes, follows and deletions' : null;
  },

  read(record, context) {
    if (isView(record) || isView(record.post)) return readFeedItem(record, context);
    const commit = objectOf(record.commit);
    const uri = `at://${[record.did, commit.collection, commit.rkey].map(textOf).join('/')}`;
    const written = objectOf(commit.record);
    const post = readRecord(uri, written, context);
    if (commit.collection === REPOST) {
      post.retweetOf = textOf(objectOf(written.subject).uri);
      post.retweetedUserId = didIn(post.retweetOf);
    }
    const streamedAt = typeof record.time_us === 'number' ? Math.floor(record.time_us / 1e6) : null;
    return { post, embedded: [], streamedAt };
  },
};

function readFeedItem(item: JsonObject, context: FormatContext): Observation {
  const embedded: Sighting[] = [];
  const post = readView(isView(item) ? item : objectOf(item.post), context, embedded);
  const { parent, root } = objectOf(item.reply);
  for (const view of [parent, root]) {
    if (isView(view)) embedded.push(readView(objectOf(view), context, embedded));
  }

  const reason = objectOf(item.reason);
  const by = readProfile(objectOf(reason.by));
  if (!by) return { post, embedded, streamedAt: null };
  const repost = sighting({
    // Older feeds do not give a repost's address. An account can repost a post only once.
    id: textOf(reason.uri) ?? `${post.id}#repost-by-${by.id}`,
    author: by,
    createdAt: context.time(field(reason, 'indexedAt')),
    lang: post.lang,
    retweetOf: post.id,
    retweetedUserId: post.author?.id ?? null,
  });
  return { post: repost, embedded: [...embedded, post], streamedAt: null };
}
