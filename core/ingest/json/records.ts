import type { Format } from '../formats/format.ts';
import { formatOf } from '../formats/index.ts';
import { flattenV2Page, isV2Page } from '../formats/twitter-v2-page.ts';
import { LIST_KEYS, MAX_LIST_DEPTH, RECORD_KEYS } from './list-finder.ts';
import { isObject, listOf, objectOf } from './values.ts';
import type { JsonObject } from './values.ts';

/** Keys under which archives, streams and databases put one post. */
const ENVELOPE_KEYS = ['tweet', 'data', '_source', 'doc', '_json', 'json', 'payload'];
const ITEMS_TRIED = 20;

export interface JsonRecord {
  /** `null` for a plain value, which can be no post. */
  fields: JsonObject | null;
  format?: Format;
  /** The record as it was written, with its envelope if it had one. */
  written: unknown;
}

/** The records in one parsed value: itself, or those of the page that it is. */
export function recordsIn(value: unknown, listed: boolean): JsonRecord[] {
  if (!isObject(value)) {
    if (listOf(value).some(isPost)) return itemsOf(listOf(value));
    return [{ fields: null, written: value }];
  }
  const format = formatOf(value);
  if (format) return [{ fields: value, format, written: value }];
  if (isV2Page(value)) {
    return flattenV2Page(value).map((tweet) => ({
      fields: tweet,
      format: formatOf(tweet),
      written: tweet,
    }));
  }
  for (const key of ENVELOPE_KEYS) {
    const inner = value[key];
    const innerFormat = isObject(inner) && formatOf(inner);
    if (innerFormat) return [{ fields: inner, format: innerFormat, written: value }];
  }
  const items = postsIn(value, 1) ?? (listed ? null : namedListIn(value, 1));
  if (items) return itemsOf(items);
  const isArchived = isObject(value.tweet) && Object.keys(value).length === 1;
  return [{ fields: isArchived ? objectOf(value.tweet) : value, written: value }];
}

function itemsOf(items: unknown[]): JsonRecord[] {
  return items.flatMap((item) => recordsIn(item, true));
}

function isPost(value: unknown): boolean {
  return isObject(value) && formatOf(value) !== undefined;
}

export function isRecord(value: JsonObject): boolean {
  return Object.keys(value).some((key) => RECORD_KEYS.has(key));
}

/** Posts of a known format, listed under any key, or keyed by their ids. */
function postsIn(holder: JsonObject, depth: number): unknown[] | null {
  if (depth > MAX_LIST_DEPTH || 'text' in holder || 'full_text' in holder) return null;
  const values = Object.values(holder);
  const lists = values.filter((value) => listOf(value).slice(0, ITEMS_TRIED).some(isPost));
  if (lists.length > 0) return lists.flat();
  if (isRecord(holder) && !isObject(holder.id)) return null;
  const areObjects = values.every((value) => value === null || isObject(value));
  if (areObjects && values.slice(0, ITEMS_TRIED).some(isPost)) return values.filter(isObject);
  for (const value of values) {
    const found = isObject(value) && postsIn(value, depth + 1);
    if (found) return found;
  }
  return null;
}

function namedListIn(holder: JsonObject, depth: number): unknown[] | null {
  if (depth > MAX_LIST_DEPTH || isRecord(holder)) return null;
  let empty: unknown[] | null = null;
  for (const [key, value] of Object.entries(holder)) {
    if (!LIST_KEYS.has(key)) continue;
    const list = isObject(value) ? namedListIn(value, depth + 1) : value;
    if (listOf(list).some(isObject)) return listOf(list);
    if (Array.isArray(list) && list.length === 0) empty = [];
  }
  return empty;
}
