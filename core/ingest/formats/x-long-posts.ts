import type { Content } from '../../store/sighting.ts';
import { contentOf } from '../fields/entities.ts';
import { timeOf } from '../fields/times.ts';
import { textOf } from '../fields/values.ts';
import { objectOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';

/** The records of an archive's `note-tweet.js`, by the second in which each was written. */
export type LongPosts = Map<number, JsonObject[]>;

const COMPARED_CHARACTERS = 40;
const LEADING_MENTIONS = /^(@\w+\s+)+/;

export function addLongPosts(longPosts: LongPosts, records: unknown): void {
  for (const { noteTweet } of objectsOf(records)) {
    const { createdAt, core } = objectOf(noteTweet);
    const time = timeOf(createdAt);
    if (time !== null) longPosts.set(time, [...(longPosts.get(time) ?? []), objectOf(core)]);
  }
}

/** A note has an id of its own, so only its time and its first words tie it to its post. */
export function wholeContent(longPosts: LongPosts, cut: Content, time: number | null): Content {
  if (time === null || cut.text === null || longPosts.size === 0) return cut;
  const opening = (text: string) =>
    text.replace(LEADING_MENTIONS, '').slice(0, COMPARED_CHARACTERS);
  const start = opening(cut.text.replace(/…(\s+https:\S+)*$/, ''));
  const note = [time, time - 1, time + 1]
    .flatMap((second) => longPosts.get(second) ?? [])
    .find(({ text }) => start !== '' && opening(textOf(text) ?? '').startsWith(start));
  const body = textOf(note?.text);
  if (!note || body === null) return cut;

  // A reply's note leaves out the accounts that it is addressed to.
  const addressed = LEADING_MENTIONS.exec(cut.text)?.[0] ?? '';
  const text = addressed === '' ? body : addressed + body.replace(LEADING_MENTIONS, '');
  const links = Array.isArray(note.urls)
    ? objectsOf(note.urls).map((url) => url.expandedUrl)
    : undefined;
  const whole = contentOf(text, true, { links, media: cut.media });
  const withId = (mention: Content['mentions'][number]) =>
    cut.mentions.find(({ handle }) => handle?.toLowerCase() === mention.handle?.toLowerCase()) ??
    mention;
  return { ...whole, mentions: whole.mentions.map(withId) };
}
