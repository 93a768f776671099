import type { Cell } from '../../../contract/table.ts';
import { foldHashtags } from '../../../contract/text-entities.ts';
import type { Content } from '../../../store/sighting.ts';
import { contentFromText } from '../../fields/entities.ts';
import { idOf } from '../../fields/ids.ts';
import { textOf } from '../../fields/values.ts';
import { isObject, objectOf } from '../../json/values.ts';
import { isMissingNumber } from '../values/kinds.ts';
import { parseLiteral } from '../values/literals.ts';
import { handleOf } from './cells.ts';
import type { Field } from './fields.ts';

const NOTHING = /^(NA|character\(0\))$/;

/** A list in one cell: JSON, Python's `['a']`, R's `c("a")`, or words parted by spaces or marks. */
export function listIn(cell: Cell, separator = /[\s,;|]+/): unknown[] {
  if (cell === null || isMissingNumber(cell)) return [];
  const text = String(cell).trim();
  const parsed = parseLiteral(text.replace(/^c\((.*)\)$/s, '[$1]'));
  if (Array.isArray(parsed)) return parsed;
  // Objects that Python prints in some other way are no words.
  if (/[({]/.test(text)) return [];
  const words = text.replace(/^\[|\]$/g, '').split(separator);
  return words.filter((word) => word !== '' && !NOTHING.test(word));
}

/** The item itself if it is text, or else the first of these keys that it has. */
function textIn(item: unknown, ...keys: string[]): string[] {
  const values = isObject(item) ? keys.map((key) => item[key]) : [item];
  const text = values.map(textOf).find(Boolean);
  return text ? [text] : [];
}

/** Takes each kind of entity from the row's list of them, and from the text where it has none. */
export function contentOf(
  text: string | null,
  whole: boolean,
  cell: (field: Field) => Cell,
): Content {
  const inText = contentFromText(text, whole);
  const entities = objectOf(parseLiteral(String(cell('entities'))));
  const list = (field: Field, key: string, separator?: RegExp): unknown[] => {
    const inner = entities[key];
    return Array.isArray(inner) ? inner : listIn(cell(field), separator);
  };

  const tags = list('hashtags', 'hashtags').flatMap((item) => textIn(item, 'text', 'tag'));
  const links = list('links', 'urls', /[\s|]+|[,;]\s*(?=http)/)
    .flatMap((item) => textIn(item, 'expanded_url', 'url'))
    .map((link) => link.replace(/;$/, ''))
    .filter((link) => /^https?:/.test(link));
  const ids = listIn(cell('mention_ids'));
  const mentions = list('mentions', 'user_mentions').flatMap((item, index, all) => {
    const { id_str: exact, id = ids.length === all.length ? ids[index] : null } = objectOf(item);
    const name =
      typeof item === 'number' ? String(item) : textIn(item, 'screen_name', 'username').at(0);
    // Some lists hold ids in place of handles.
    const isId = /^x?\d+$/.test(name ?? '') && !text?.includes(`@${name ?? ''}`);
    const userId = idOf(exact) ?? idOf(id) ?? (isId ? idOf(name) : null);
    const handle = isId ? null : handleOf(name ?? null);
    return (userId ?? handle) ? [{ userId, handle: spelledAs(inText, handle) }] : [];
  });

  const media = list('media', 'media').length;
  // The one link in the text of a post that lists none is that of its picture.
  const hasOnlyPicture =
    media > 0 && inText.links.length === 1 && inText.links[0].includes('//t.co/');

  return {
    ...inText,
    ...(tags.length > 0 && {
      hashtags: foldHashtags(tags.map((tag) => tag.replace(/^[#＃]/, ''))),
    }),
    ...(mentions.length > 0 && { mentions }),
    ...((links.length > 0 || hasOnlyPicture) && { links: [...new Set(links)] }),
    media,
  };
}

/** Some collectors list handles in lower case. */
function spelledAs({ mentions }: Content, handle: string | null): string | null {
  const lower = handle?.toLowerCase();
  return mentions.find((mention) => mention.handle?.toLowerCase() === lower)?.handle ?? handle;
}
