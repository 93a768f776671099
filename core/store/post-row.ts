import { handleIdsOf, storedMention } from './aliases.ts';
import type { Content, Sighting } from './sighting.ts';
import { formatTime } from './time.ts';

const SECONDS_A_DAY = 86_400;

/** Values of `roost_fetched`, which tells a true count of 0 from a post caught at birth. */
export const FETCHED = {
  no: 0,
  /** Collected with no mark of the stream. Early stream records have none either. */
  perhaps: 1,
  /** The same, in a source where other collected originals have likes. */
  yes: 2,
};

export const CONTENT_COLUMNS = [
  'text',
  'roost_whole_text',
  'roost_media',
  'roost_hashtag_list',
  'roost_mention_list',
  'roost_link_list',
  'roost_hashtags',
  'roost_mentions',
  'roost_links',
] as const;

export type PostRow = ReturnType<typeof postRow>;

/** One sighting as a row of `roost_posts`. */
export function postRow(
  post: Sighting,
  content: Content,
  collected: boolean,
  streamedAt: number | null,
  extras: string | null,
) {
  const { author, createdAt, likes } = post;
  const accountAge = elapsed(author?.createdAt ?? null, createdAt);
  return {
    id: post.id,
    author_id: author?.id ?? null,
    author_handle: author?.handle ?? null,
    created_at: createdAt === null ? null : formatTime(createdAt),
    lang: post.lang,
    kind: kindOf(post),
    retweet_of: post.retweetOf,
    reply_to: post.replyTo,
    quote_of: post.quoteOf,
    reply_to_user_id: post.replyToUserId,
    likes,
    retweets: post.retweets,
    replies: post.replies,
    quotes: post.quotes,
    truncated: flag(post.truncated),
    client: post.client,
    collected: Number(collected),
    embedded: Number(!collected),
    author_followers: author?.followers ?? null,
    author_friends: author?.friends ?? null,
    author_listed: author?.listed ?? null,
    author_favourites: author?.favourites ?? null,
    author_statuses: author?.statuses ?? null,
    author_verified: flag(author?.verified),
    author_geo_enabled: flag(author?.geoEnabled),
    author_profile_background_tile: flag(author?.profileBackgroundTile),
    author_profile_use_background_image: flag(author?.profileUseBackgroundImage),
    author_default_profile: flag(author?.defaultProfile),
    roost_retweeted_user_id: post.retweetedUserId,
    roost_handle_ids: handleIdsOf(post),
    roost_account_age: accountAge === null ? null : accountAge / SECONDS_A_DAY,
    roost_age_seen: likes === null ? null : elapsed(createdAt, streamedAt),
    // The likes of the sighting that gave the other fields, which a later one has to beat.
    roost_lead_likes: likes,
    roost_fetched: collected && streamedAt === null ? FETCHED.perhaps : FETCHED.no,
    text: content.text,
    roost_whole_text: Number(content.whole && content.text !== null),
    roost_media: content.media,
    roost_hashtag_list: list(content.hashtags),
    roost_mention_list: list(content.mentions.map(storedMention)),
    roost_link_list: list(content.links),
    roost_hashtags: content.hashtags.length,
    roost_mentions: content.mentions.length,
    roost_links: content.links.length,
    roost_extras: extras,
  };
}

export function flag(value: boolean | null | undefined): number | null {
  return typeof value === 'boolean' ? Number(value) : null;
}

export function kindOf(post: Sighting): string {
  const { kind } = post;
  if (post.retweetOf !== null || post.retweetedUserId !== null || kind === 'retweet')
    return 'retweet';
  if (post.replyTo !== null || kind === 'reply') return 'reply';
  return post.quoteOf !== null || kind === 'quote' ? 'quote' : 'post';
}

/** Never negative, though two clocks may disagree by a moment. */
function elapsed(from: number | null, to: number | null): number | null {
  return from === null || to === null ? null : Math.max(0, to - from);
}

function list(items: unknown[]): string | null {
  return items.length === 0 ? null : JSON.stringify(items);
}
