import { firstId } from '../json/exact-id.ts';
import { isObject, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';

/** What the page around a post showed. A symbol keeps it out of the post's paths and columns. */
export const PAGE = Symbol('page');

export interface Page {
  streamed: boolean;
  /** The page's includes, which go with its first post alone. */
  tweets: JsonObject[];
  users: JsonObject[];
}

export type PagedTweet = JsonObject & { [PAGE]?: Page };

export function isV2Page(record: JsonObject): boolean {
  if (!isObject(record.data) && !Array.isArray(record.data)) return false;
  const { users, tweets, media } = objectOf(record.includes);
  const meta = objectOf(record.meta);
  return (
    Boolean(users ?? tweets ?? media ?? record.__twarc ?? record.matching_rules) ||
    'result_count' in meta ||
    'total_tweet_count' in meta
  );
}

/** Gives a page's posts in the flattened form, each with its author and the posts it refers to. */
export function flattenV2Page(page: JsonObject): PagedTweet[] {
  const includes = objectOf(page.includes);
  const users = objectsOf(includes.users);
  const usersById = byId(users);
  const usersByHandle = new Map(users.map((user) => [folded(user.username), user]));

  function withUsers(tweet: JsonObject): JsonObject {
    const flat = { ...tweet };
    const author = usersById.get(firstId(tweet.author_id));
    if (author) flat.author = author;
    const entities = objectOf(tweet.entities);
    if (entities.mentions) {
      const mentions = objectsOf(entities.mentions).map((mention) => ({
        id: usersByHandle.get(folded(mention.username))?.id,
        ...mention,
      }));
      flat.entities = { ...entities, mentions };
    }
    return flat;
  }

  const included = objectsOf(includes.tweets).map(withUsers);
  const tweetsById = byId(included);

  function withReferences(tweet: JsonObject): JsonObject {
    if (!tweet.referenced_tweets) return tweet;
    const references = objectsOf(tweet.referenced_tweets).map((reference) => ({
      ...tweetsById.get(firstId(reference.id)),
      ...reference,
    }));
    return { ...tweet, referenced_tweets: references };
  }

  const streamed = 'matching_rules' in page;
  const first: Page = { streamed, tweets: included.map(withReferences), users };
  const later: Page = { streamed, tweets: [], users: [] };
  return objectsOf(isObject(page.data) ? [page.data] : page.data).map((tweet, index) => ({
    ...withReferences(withUsers(tweet)),
    [PAGE]: index === 0 ? first : later,
  }));
}

function byId(items: JsonObject[]): Map<string | null, JsonObject> {
  const found = new Map(items.map((item) => [firstId(item.id), item]));
  found.delete(null);
  return found;
}

function folded(handle: unknown): string {
  return typeof handle === 'string' ? handle.toLowerCase() : '';
}
