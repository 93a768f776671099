import { DAY, SECOND } from '../timeline.ts';

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0'));

/** `Date` is slow to format, and a sample spans few days. */
const days = new Map<number, { before: string; after: string }>();

/** As in "Mon May 02 08:15:00 +0000 2022". */
export function twitterDate(time: number): string {
  const day = Math.floor(time / DAY);
  let around = days.get(day);
  if (!around) {
    const [weekday, date, month, year] = new Date(time).toUTCString().split(/,? /);
    around = { before: `${weekday} ${month} ${date} `, after: ` +0000 ${year}` };
    days.set(day, around);
  }
  const seconds = Math.floor((time - day * DAY) / SECOND);
  const hour = TWO_DIGITS[Math.floor(seconds / 3600)];
  const minute = TWO_DIGITS[Math.floor(seconds / 60) % 60];
  return `${around.before}${hour}:${minute}:${TWO_DIGITS[seconds % 60]}${around.after}`;
}
