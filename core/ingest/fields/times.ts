import { unwrap } from '../json/values.ts';
import { midnightOf, monthOf, readDate } from './date-text.ts';
import type { WrittenDate } from './date-text.ts';
import { isSharedZoneName, zoneOf } from './zones.ts';
import type { Zone } from './zones.ts';

export type DateOrder = 'day-first' | 'month-first';

/** Sun Oct 25 13:00:00 +0000 2020 and 2020-10-25T13:00:00.000Z are so common as to earn a short cut. */
const TWITTER = /^\w{3} (\w{3}) (\d\d) ([01]\d|2[0-3]):([0-5]\d):([0-5]\d) \+0000 (\d{4})$/;
const ISO = /^(\d{4})-(\d\d)-(\d\d)[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(?:\.\d+)?(Z)?$/;
/** 20201025, 20201025130000 or 20201025T130000Z */
const COMPACT = /^(20[0-3]\d)(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)(Z)?)?$/;
const EPOCH = /^(\d{9,19}(\.\d+)?|\d\.\d{9,}e\+?\d+)$/i;

// As seconds this is the year 5138, and as milliseconds 1973, so no post's time is in doubt.
const FIRST_IN_SMALLER_UNITS = 1e11;

const FIRST_SNOWFLAKE = 1e15;
const SNOWFLAKE_EPOCH_MS = 1_288_834_974_657;

/**
 * Whole seconds since 1970, or `null` if the value is not a time, or is one such as 03/04/2021 that
 * could be two. With no zone it is UTC.
 */
export function timeOf(field: unknown): number | null {
  const date = writtenDate(unwrap(field));
  if (!date || isAmbiguous(date)) return null;
  return instantOf(date, 'day-first');
}

export function writtenDate(value: unknown): WrittenDate | null {
  if (typeof value === 'number') return fromEpoch(value);
  if (typeof value !== 'string') return null;
  const text = value.trim();

  let parts = TWITTER.exec(text);
  if (parts) return fromParts([parts[6], monthOf(parts[1]), ...parts.slice(2, 6)], 'Z');
  parts = ISO.exec(text) ?? COMPACT.exec(text);
  if (parts) return fromParts(parts.slice(1, 7), parts.at(7) ?? null);
  return EPOCH.test(text) ? fromEpoch(Number(text)) : readDate(text);
}

export function isAmbiguous({ 'day-first': one, 'month-first': other }: WrittenDate): boolean {
  return one !== null && other !== null && one !== other;
}

/** A date that exists in only one order is read in that one. `local` is for dates with no zone. */
export function instantOf(date: WrittenDate, order: DateOrder, local?: Zone): number | null {
  const wall = date[order] ?? date['day-first'] ?? date['month-first'];
  if (wall === null || date.zone === 'Z') return wall;
  if (date.zone === null || (local && isSharedZoneName(date.zone))) return local?.(wall) ?? wall;
  return zoneOf(date.zone)?.(wall) ?? null;
}

/** Since late 2010, a tweet's id has begun with the millisecond at which it was made. */
export function timeInId(id: string | null): number | null {
  const number = Number(id);
  if (!(number >= FIRST_SNOWFLAKE && number < 2 ** 63)) return null;
  return Math.floor((number / 2 ** 22 + SNOWFLAKE_EPOCH_MS) / 1000);
}

export function certainDate(wall: number, zone: string | null, hasTime = true): WrittenDate {
  return { 'day-first': wall, 'month-first': wall, zone, hasTime };
}

/** Takes seconds, milliseconds, microseconds or nanoseconds. */
function fromEpoch(count: number): WrittenDate | null {
  if (!(count >= 1 && count < 1e19)) return null;
  let seconds = count;
  while (seconds >= FIRST_IN_SMALLER_UNITS) seconds /= 1000;
  return certainDate(Math.floor(seconds), 'Z');
}

function fromParts(parts: (string | number | undefined)[], zone: string | null) {
  const [year, month, day, hour, minute, second] = parts.map((part) => Number(part ?? 0));
  const midnight = midnightOf(year, month, day);
  if (midnight === null || hour > 23 || minute > 59 || second > 60) return null;
  return certainDate(midnight + hour * 3600 + minute * 60 + second, zone, parts[3] !== undefined);
}
