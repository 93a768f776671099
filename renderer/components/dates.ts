const inUtc = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', ...options });
const day = inUtc({ dateStyle: 'medium' });
const moment = inUtc({ dateStyle: 'medium', timeStyle: 'short' });
const month = inUtc({ month: 'short', year: 'numeric' });

function formatWith(format: Intl.DateTimeFormat, time: string | number): string {
  const date = new Date(time);
  return Number.isNaN(date.getTime()) ? String(time) : format.format(date);
}

export function formatDay(time: string | number): string {
  return formatWith(day, time);
}

export function formatMonth(time: string | number): string {
  return formatWith(month, time);
}

export function formatMoment(time: string | number): string {
  return `${formatWith(moment, time)} UTC`;
}
