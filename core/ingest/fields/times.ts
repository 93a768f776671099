import { unwrap } from '../json/values.ts';

// `Date.parse` is no use here: it guesses, and falls back on the system's time zone.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** Sun Oct 25 13:00:00 +0000 2020 */
const TWITTER = /^\w{3} (\w{3}) +(\d\d?) (\d\d):(\d\d):(\d\d) ([+-]\d{4}|UTC|GMT) (\d{4})$/;
/** 2020-10-25T13:00:00.000Z */
const ISO =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(Z|UTC|[+-][\d:]{2,5})?$/;

// As seconds this is the year 5138, and as milliseconds 1973, so no post's time is in doubt.
const FIRST_IN_MILLISECONDS = 1e11;

/** Whole seconds since 1970, or `null` if the value is not a time. With no zone it is UTC. */
export function timeOf(field: unknown): number | null {
  const value = unwrap(field);
  if (typeof value === 'number') return fromEpoch(value);
  if (typeof value !== 'string') return null;
  const text = value.trim();

  const twitter = TWITTER.exec(text);
  if (twitter) {
    const [, month, day, hour, minute, second, zone, year] = twitter;
    return fromParts(+year, MONTHS.indexOf(month) + 1, +day, +hour, +minute, +second, zone);
  }
  const iso = ISO.exec(text);
  if (iso) {
    const [, year, month, day, hour, minute, second = '0', zone = 'Z'] = iso;
    return fromParts(+year, +month, +day, +hour, +minute, +second, zone);
  }
  return /^\d{9,13}(\.\d+)?$/.test(text) ? fromEpoch(Number(text)) : null;
}

function fromEpoch(count: number): number | null {
  const seconds = Math.floor(count < FIRST_IN_MILLISECONDS ? count : count / 1000);
  return seconds > 0 && seconds < FIRST_IN_MILLISECONDS ? seconds : null;
}

function fromParts(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  zone: string,
): number | null {
  const midnight = Date.UTC(year, month - 1, day);
  const isDay = month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  if (!isDay || year < 1970 || year > 9998 || hour > 23 || minute > 59 || second > 60) return null;
  return midnight / 1000 + hour * 3600 + minute * 60 + second - offsetOf(zone);
}

function offsetOf(zone: string): number {
  if (zone === '+0000' || (zone[0] !== '+' && zone[0] !== '-')) return 0;
  const digits = zone.slice(1).replaceAll(':', '');
  const seconds = Number(digits.slice(0, 2)) * 3600 + Number(digits.slice(2)) * 60;
  return zone[0] === '-' ? -seconds : seconds;
}
