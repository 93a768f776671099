// A run happened to the user, so unlike a post it is dated by their own clock.
const short = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});
const ofAnotherYear = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium' });
const long = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'long' });

export function formatRunTime(time: string, length: 'short' | 'long'): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return time;
  if (length === 'long') return long.format(date);
  return (date.getFullYear() === new Date().getFullYear() ? short : ofAnotherYear).format(date);
}
