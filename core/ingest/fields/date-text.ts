// `Date.parse` is no use here: it guesses, and falls back on the system's time zone.

/** What a date says, before any zone is applied. Times are wall-clock seconds counted as if UTC. */
export interface WrittenDate {
  /** The two differ only for a date such as 03/04/2021. `null` where there is no such day. */
  'day-first': number | null;
  'month-first': number | null;
  zone: string | null;
  hasTime: boolean;
}

const LONGEST = 80;

/** The starts of each month's name in English, French, German, Spanish, Portuguese and Italian. */
const MONTHS = [
  /^(jan|jän|ene|gen)/,
  /^(feb|fév|fev)/,
  /^(mar|mär|mrz)/,
  /^(apr|avr|abr)/,
  /^(may|mai|mag)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|aoû|ago)/,
  /^(sep|set)/,
  /^(oct|okt|out|ott)/,
  /^nov/,
  /^(dec|déc|dez|dic)/,
];

const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const ZONE = String.raw`(?:UTC|GMT)? ?[+−-]\d\d?(?::?\d\d)?(?![\d/-])|[a-z]+/[\w/+-]+|[a-z ]+ time|[a-z]{1,4}(?![a-z])`;
const CLOCK = String.raw`(?<!\d)(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?(?: ?([ap])\.?m\b\.?)?`;
/** 13:00:00.000 +0000, with the year after it in Twitter's own dates. */
const TIME_LAST = new RegExp(
  String.raw`^(.+?)(?:T|_|,? at |[ ,·-]+)${CLOCK} ?(${ZONE})?( \d{4})?$`,
  'i',
);
/** 1:00 PM · Oct 25, 2020, as Twitter's pages show it. */
const TIME_FIRST = new RegExp(String.raw`^${CLOCK}[ ,·-]+(.+)$`, 'i');

const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/;
const YEAR_LAST = /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?(\d{4}|\d\d)$/;
const DAY_AND_NAME =
  /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(?:de |of )?(\p{L}+)\.?,?[ /-]?(?:de )?(\d{4}|\d\d)$/iu;
const NAME_AND_DAY = /^(\p{L}+)\.?[ /-](\d\d?)(?:st|nd|rd|th)?[ ,/-]+(\d{4}|\d\d)$/iu;

export function readDate(written: string): WrittenDate | null {
  if (written.length > LONGEST) return null;
  const text = written
    .replace(/\s+/g, ' ')
    .replace(/ ?(\([^()]*\)|\[[^[\]]*\])$/, '')
    .replace(WEEKDAY, '');

  let date = text;
  let clock: (string | undefined)[] = [];
  let zone: string | null = null;
  const last = TIME_LAST.exec(text);
  const first = last ? null : TIME_FIRST.exec(text);
  if (last) {
    const [named, year = ''] = last.slice(6) as (string | undefined)[];
    [date, clock, zone] = [last[1] + year, last.slice(2, 6), named?.trim() ?? null];
  } else if (first) {
    [date, clock] = [first[5], first.slice(1, 5)];
  }

  const seconds = secondsOfDay(clock);
  if (seconds === null) return null;
  const [dayFirst = null, monthFirst = dayFirst] = midnights(date).map((midnight) =>
    midnight === null ? null : midnight + seconds,
  );
  if (dayFirst === null && monthFirst === null) return null;
  return { 'day-first': dayFirst, 'month-first': monthFirst, zone, hasTime: clock.length > 0 };
}

function secondsOfDay([hour = '0', minute = '0', second = '0', half]: (string | undefined)[]) {
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 60) return null;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : +hour;
  return hours * 3600 + +minute * 60 + +second;
}

/** One reading, or the day-first one and then the month-first one. */
function midnights(date: string): (number | null)[] {
  let parts = YEAR_FIRST.exec(date);
  if (parts) return [midnightOf(+parts[1], +parts[2], +parts[3])];
  parts = YEAR_LAST.exec(date);
  if (parts) {
    const year = fullYear(parts[3]);
    return [midnightOf(year, +parts[2], +parts[1]), midnightOf(year, +parts[1], +parts[2])];
  }
  parts = NAME_AND_DAY.exec(date);
  if (parts) return [midnightOf(fullYear(parts[3]), monthOf(parts[1]), +parts[2])];
  parts = DAY_AND_NAME.exec(date);
  return parts ? [midnightOf(fullYear(parts[3]), monthOf(parts[2]), +parts[1])] : [];
}

export function monthOf(name: string): number {
  const lower = name.toLowerCase();
  return MONTHS.findIndex((start) => start.test(lower)) + 1;
}

function fullYear(digits: string): number {
  if (digits.length > 2) return +digits;
  return +digits + (+digits < 70 ? 2000 : 1900);
}

export function midnightOf(year: number, month: number, day: number): number | null {
  const midnight = Date.UTC(year, month - 1, day);
  const isDay = month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  return isDay && year >= 1970 && year <= 9998 ? midnight / 1000 : null;
}
