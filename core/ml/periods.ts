export type PeriodUnit = 'hour' | 'day' | 'week' | 'month';

export interface Periods {
  unit: PeriodUnit;
  /** The start of the period that holds a time, in UTC. Both are seconds since 1970. */
  startOf: (seconds: number) => number;
}

const HOUR = 3600;
const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
/** Weeks start on Monday, as in ISO 8601. The first of 1970 was 5 January. */
const FIRST_MONDAY = 4 * DAY;
const MOST_PERIODS = 100;

/** The finest unit that cuts the span into few enough periods for a chart, or else months. */
export function periodsFor(fromSeconds: number, toSeconds: number): Periods {
  const steps = [
    ['hour', HOUR],
    ['day', DAY],
    ['week', WEEK],
  ] as const;
  for (const [unit, length] of steps) {
    if (toSeconds - fromSeconds > MOST_PERIODS * length) continue;
    const startOf = (seconds: number) =>
      Math.floor((seconds - FIRST_MONDAY) / length) * length + FIRST_MONDAY;
    return { unit, startOf };
  }
  return { unit: 'month', startOf: startOfMonth };
}

function startOfMonth(seconds: number): number {
  const date = new Date(Math.floor(seconds / DAY) * DAY * 1000);
  return date.setUTCDate(1) / 1000;
}
