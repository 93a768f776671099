import type { Content } from '../../store/sighting.ts';
import { knownAuthor, sighting } from '../fields/builders.ts';
import { contentOf, isCutRetweet } from '../fields/entities.ts';
import { generateId } from '../fields/ids.ts';
import { countOf, htmlTextOf, textOf } from '../fields/values.ts';
import { firstId } from '../json/exact-id.ts';
import { cellOf } from '../json/paths.ts';
import { isObject, listOf, objectsOf } from '../json/values.ts';
import type { JsonObject } from '../json/values.ts';
import { unescaped } from '../tabular/values/escapes.ts';
import type { Format } from './format.ts';

const OPTIONAL_FIELDS = [
  ...['retweet_id', 'retweet_user_id', 'replyto_id', 'replyto_user_id', 'replyto_userid'],
  ...['user_mentions', 'hash_tags'],
];
const FIELDS = new Set([
  ...['id', '_id', 'created_at', 'text', 'user_id', 'retweet_count', 'favorite_count', 'lang'],
  ...OPTIONAL_FIELDS,
]);

/** A further key like these may hold a field of the post, which only a guessed mapping would find. */
const MEANINGFUL = /user|author|name|handle|repl|retweet|quote|like|fav|follow|date|time|source/i;

/** Which comes first shows only in a column as a whole, which the guessed mapping looks at. */
const DAY_AND_MONTH = /^\d\d?[/.-]\d\d?[/.-]/;

/** One level of fields, with ids as numbers and nothing of an account but its id. */
export const flat: Format = {
  name: 'flat-json',

  detects(record) {
    if (!('id' in record && 'text' in record && 'user_id' in record)) return false;
    if (DAY_AND_MONTH.test(textOf(record.created_at) ?? '')) return false;
    if (OPTIONAL_FIELDS.some((key) => key.startsWith('replyto') && key in record)) return true;
    const others = Object.keys(record).filter((key) => !FIELDS.has(key));
    return !others.some((key) => MEANINGFUL.test(key));
  },

  admits: (record) =>
    !isObject(record.user) &&
    ['id', 'text', 'user_id', 'created_at'].filter((key) => key in record).length > 1,

  read(record, context) {
    const others = Object.entries(record).filter(([key]) => !FIELDS.has(key));
    const post = sighting({
      id: firstId(record.id) ?? generateId(record),
      author: knownAuthor(firstId(record.user_id), null),
      content: readContent(record),
      createdAt: context.time(record.created_at),
      lang: textOf(record.lang),
      retweetOf: firstId(record.retweet_id),
      retweetedUserId: firstId(record.retweet_user_id),
      replyTo: firstId(record.replyto_id),
      replyToUserId: firstId(record.replyto_user_id, record.replyto_userid),
      likes: countOf(record.favorite_count),
      retweets: countOf(record.retweet_count),
    });
    if (others.length > 0) {
      post.extras = Object.fromEntries(others.map(([key, value]) => [key, cellOf(value)]));
    }
    return { post, embedded: [], streamedAt: null };
  },
};

function readContent(record: JsonObject): Content {
  // Unlike the API's own records, these have been through someone's script.
  const written = textOf(record.text);
  const text = htmlTextOf(written && unescaped(written));
  const { hash_tags: hashtags, user_mentions: mentions } = record;
  const characters = Array.isArray(mentions) && mentions.length > 0 ? Array.from(text ?? '') : [];
  const escaped = text === written ? characters : Array.from(written ?? '');
  return contentOf(text, !isCutRetweet(text), {
    hashtags: Array.isArray(hashtags)
      ? listOf(hashtags).map((tag) => (isObject(tag) ? (tag.text ?? tag.tag) : tag))
      : undefined,
    mentions: Array.isArray(mentions)
      ? objectsOf(mentions).map(({ id, indices, screen_name }) => ({
          userId: firstId(id),
          handle:
            textOf(screen_name) ?? handleAt(escaped, indices) ?? handleAt(characters, indices),
        }))
      : undefined,
  });
}

/** Indices count code points: of the escaped text as Twitter gave them, or else of the plain one. */
function handleAt(characters: string[], indices: unknown): string | null {
  const [start = null, end = null] = listOf(indices).map(countOf);
  if (start === null || end === null || end - start > 21) return null;
  const written = characters.slice(start, end).join('');
  return /\w/.test(characters[end] ?? '') ? null : (/^[@＠](\w+)$/.exec(written)?.[1] ?? null);
}
