import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { contentFromText } from './entities.ts';
import { handleId } from './ids.ts';

const RETWEET = /^RT @(\w{1,20}):/;

/** A post of which only this much is known. */
export function sighting(known: Partial<Sighting> & { id: string }): Sighting {
  return {
    author: null,
    content: known.content ?? contentFromText(null),
    createdAt: null,
    lang: null,
    client: null,
    truncated: null,
    retweetOf: null,
    retweetedUserId: null,
    replyTo: null,
    replyToUserId: null,
    quoteOf: null,
    likes: null,
    retweets: null,
    replies: null,
    quotes: null,
    ...known,
  };
}

/** An account of which only this much is known. */
export function author(known: Partial<Author> & { id: string }): Author {
  return {
    handle: null,
    name: null,
    createdAt: null,
    followers: null,
    friends: null,
    listed: null,
    favourites: null,
    statuses: null,
    verified: null,
    geoEnabled: null,
    profileBackgroundTile: null,
    profileUseBackgroundImage: null,
    defaultProfile: null,
    ...known,
  };
}

export function authorByHandle(handle: string): Author {
  return author({ id: handleId(handle), handle: handle.trim().replace(/^@/, '') });
}

/** An account known by its id, or failing that by its handle, or else `null`. */
export function knownAuthor(
  id: string | null,
  handle: string | null,
  profile: Partial<Author> = {},
): Author | null {
  if (id !== null) return author({ id, handle, ...profile });
  return handle ? { ...authorByHandle(handle), ...profile } : null;
}

/** The account that a text beginning `RT @name:` repeats. */
export function retweetedHandle(text: string | null): string | null {
  return RETWEET.exec(text ?? '')?.[1] ?? null;
}

/** The same account, with the id that the post's mentions give it, if they do. */
export function retweetedAuthor({ text, mentions }: Content): Author | null {
  const handle = retweetedHandle(text);
  if (handle === null) return null;
  const mention = mentions.find((found) => found.handle?.toLowerCase() === handle.toLowerCase());
  return knownAuthor(mention?.userId ?? null, handle);
}
