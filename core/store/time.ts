/** Seconds since 1970 as `2020-10-25T13:00:00Z`, a form that sorts as text. */
export function formatTime(seconds: number): string {
  return `${new Date(seconds * 1000).toISOString().slice(0, 19)}Z`;
}
