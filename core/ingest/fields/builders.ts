import type { Author, Sighting } from '../../store/sighting.ts';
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

/** The account that a text beginning `RT @name:` repeats. */
export function retweetedHandle(text: string | null): string | null {
  return RETWEET.exec(text ?? '')?.[1] ?? null;
}
