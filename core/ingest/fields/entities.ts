import { entitiesIn, foldHashtags } from '../../contract/text-entities.ts';
import type { Content } from '../../store/sighting.ts';
import { textOf } from './values.ts';

/** For a record that lists no entities. `whole` is false if the text is known to be cut short. */
export function contentFromText(text: string | null, whole = true): Content {
  if (!text) return { text, whole, hashtags: [], mentions: [], links: [], media: 0 };
  const { hashtags, mentions, links } = entitiesIn(text);
  return {
    text,
    whole,
    hashtags,
    mentions: mentions.map((handle) => ({ userId: null, handle })),
    links,
    media: 0,
  };
}

/** What a record lists beside its text. A kind that is left out is taken from the text. */
export interface Listed {
  hashtags?: unknown[];
  mentions?: Content['mentions'];
  links?: unknown[];
  media?: number;
}

export function contentOf(text: string | null, whole: boolean, listed: Listed): Content {
  const { hashtags, mentions, links, media = 0 } = listed;
  const written = contentFromText(hashtags && mentions && links ? null : text);
  const tags = hashtags && textsOf(hashtags).map((tag) => tag.replace(/^[#＃]/, ''));
  return {
    text,
    whole,
    hashtags: tags ? foldHashtags(tags) : written.hashtags,
    mentions: mentions?.filter(({ userId, handle }) => userId || handle) ?? written.mentions,
    links: links ? textsOf(links) : written.links,
    media,
  };
}

function textsOf(values: unknown[]): string[] {
  return values
    .map((value) => textOf(value)?.trim())
    .filter((text): text is string => Boolean(text));
}

/** A retweet repeats as much of its original as fits, and marks a cut with an ellipsis. */
export function isCutRetweet(text: string | null): boolean {
  return text !== null && text.startsWith('RT @') && text.endsWith('…');
}
