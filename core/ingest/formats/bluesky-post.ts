import type { Author, Content, Sighting } from '../../store/sighting.ts';
import { knownAuthor, sighting } from '../fields/builders.ts';
import { contentOf } from '../fields/entities.ts';
import { timeOf } from '../fields/times.ts';
import { countOf, textOf } from '../fields/values.ts';
import { isObject, listOf, objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import type { FormatContext } from './format.ts';

const POST_URI = /^at:\/\/[^/]+\/app\.bsky\.feed\.post\//;
const HANDLE = /(?<![\w@/])@((?:[a-z\d-]+\.)+[a-z][a-z\d-]*)/gi;

/** Python's client writes the same names in snake case. */
export function field(holder: JsonObject, name: string): unknown {
  return holder[name] ?? holder[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];
}

export function didIn(uri: string | null): string | null {
  return /^at:\/\/(did:[^/]+)/.exec(uri ?? '')?.[1] ?? null;
}

/** A deleted or blocked post has an address, but no record. */
export function isView(value: unknown): boolean {
  const view = objectOf(value);
  return postUriOf(view) !== null && isObject(view.record ?? view.value);
}

export function readView(view: JsonObject, context: FormatContext, embedded: Sighting[]): Sighting {
  for (const embed of objectsOf(view.embeds ?? [view.embed])) {
    const quoted = quotedIn(embed);
    if (isView(quoted)) embedded.push(readView(quoted, context, embedded));
  }
  const post = readRecord(postUriOf(view) ?? '', objectOf(view.record ?? view.value), context);
  return {
    ...post,
    author: readProfile(objectOf(view.author)) ?? post.author,
    likes: countOf(field(view, 'likeCount')),
    retweets: countOf(field(view, 'repostCount')),
    replies: countOf(field(view, 'replyCount')),
    quotes: countOf(field(view, 'quoteCount')),
  };
}

/** A post as its author wrote it, which has no counts. */
export function readRecord(uri: string, record: JsonObject, context: FormatContext): Sighting {
  const replyTo = postUriOf(objectOf(objectOf(record.reply).parent));
  return sighting({
    id: uri,
    author: knownAuthor(didIn(uri), null),
    content: readContent(record),
    createdAt: context.time(field(record, 'createdAt')),
    lang: textOf(listOf(record.langs)[0]),
    replyTo,
    replyToUserId: didIn(replyTo),
    quoteOf: postUriOf(quotedIn(objectOf(record.embed))),
  });
}

export function readProfile(profile: JsonObject): Author | null {
  return knownAuthor(textOf(profile.did), textOf(profile.handle), {
    name: textOf(field(profile, 'displayName')) || null,
    createdAt: timeOf(field(profile, 'createdAt')),
    followers: countOf(field(profile, 'followersCount')),
    friends: countOf(field(profile, 'followsCount')),
    statuses: countOf(field(profile, 'postsCount')),
  });
}

/** Lists and feeds are embedded in the same way as posts, and are not quotes. */
function postUriOf({ uri }: JsonObject): string | null {
  return typeof uri === 'string' && POST_URI.test(uri) ? textOf(uri) : null;
}

/** Beside pictures, a quote lies one level deeper. */
function quotedIn(embed: JsonObject): JsonObject {
  const record = objectOf(embed.record);
  return 'uri' in record ? record : objectOf(record.record);
}

function readContent(record: JsonObject): Content {
  const text = textOf(record.text);
  const embed = objectOf(record.embed);
  const attached = objectOf(embed.media ?? embed);
  const media = listOf(attached.images).length + Number(isObject(attached.video));

  const bytes = Buffer.from(text ?? '');
  const features = objectsOf(record.facets).flatMap((facet) => {
    const index = objectOf(facet.index);
    const [start, end] = ['byteStart', 'byteEnd'].map((name) => countOf(field(index, name)) ?? 0);
    return objectsOf(facet.features).map((feature) => ({ feature, start, end }));
  });
  const all = (key: string) => features.filter(({ feature }) => typeof feature[key] === 'string');
  const content = Array.isArray(record.facets)
    ? contentOf(text, true, {
        hashtags: [...all('tag').map(({ feature }) => feature.tag), ...listOf(record.tags)],
        mentions: all('did').map(({ feature, start, end }) => ({
          userId: textOf(feature.did),
          handle: /^@([\w.-]+)$/.exec(bytes.toString('utf8', start, end))?.[1] ?? null,
        })),
        links: all('uri').map(({ feature }) => feature.uri),
        media,
      })
    : contentOf(text, true, { mentions: handlesIn(text ?? ''), media });

  const card = textOf(objectOf(attached.external).uri);
  if (card && !content.links.includes(card)) content.links.push(card);
  return content;
}

function handlesIn(text: string): Content['mentions'] {
  return Array.from(text.matchAll(HANDLE), ([, handle]) => ({ userId: null, handle }));
}
