import type { Random } from '../ml/random.ts';
import type { Topic } from './text/topic.ts';
import { FESTIVAL, STORM } from './text/topics/events.ts';

export const SECOND = 1000;
export const HOUR = 3600 * SECOND;
export const DAY = 24 * HOUR;

/** A Monday. The town keeps UTC. */
export const START = Date.UTC(2022, 4, 2);
export const DAYS = 21;

/** Relative volume in each hour of the day: breakfast, lunch, and a long evening. */
const HOURLY_VOLUME = [
  3, 1.8, 1.1, 0.8, 0.9, 1.6, 3.5, 6.5, 8.5, 7.5, 7, 7.5, 9, 8.5, 7.2, 7.2, 8, 9.5, 11, 12, 12.5,
  11, 8, 5,
];
const WEEKEND_VOLUME = 1.15;

export interface Burst {
  start: number;
  hours: number;
  /** The volume at its start, as a multiple of the usual. It fades to the usual by its end. */
  peak: number;
  topic: Topic;
  mood: { good: number; bad: number };
}

export const BURSTS: readonly Burst[] = [
  {
    start: START + 8 * DAY + 11 * HOUR,
    hours: 12,
    peak: 5,
    topic: STORM,
    mood: { good: 0.1, bad: 0.65 },
  },
  {
    start: START + 19 * DAY + 18 * HOUR,
    hours: 6,
    peak: 4,
    topic: FESTIVAL,
    mood: { good: 0.8, bad: 0.05 },
  },
];

export function burstAt(time: number): Burst | undefined {
  return BURSTS.find(({ start, hours }) => time >= start && time < start + hours * HOUR);
}

/** The volume at a time, as a multiple of what it would be with no burst. */
export function surgeAt(time: number): number {
  const burst = burstAt(time);
  if (!burst) return 1;
  return 1 + (burst.peak - 1) * (1 - (time - burst.start) / (burst.hours * HOUR));
}

/** `count` times in order, one from each equal slice of the total volume. */
export function* postingTimes(random: Random, count: number): Generator<number> {
  const volumes = Array.from({ length: DAYS * 24 }, (_, hour) => {
    const weekend = Math.floor(hour / 24) % 7 >= 5 ? WEEKEND_VOLUME : 1;
    const usual = HOURLY_VOLUME[hour % 24] * weekend * (0.85 + 0.3 * random());
    return usual * surgeAt(START + (hour + 0.5) * HOUR);
  });
  const total = volumes.reduce((sum, volume) => sum + volume);
  let hour = 0;
  let before = 0;
  for (let index = 0; index < count; index++) {
    const target = ((index + random()) / count) * total;
    while (hour < volumes.length - 1 && before + volumes[hour] <= target) before += volumes[hour++];
    yield START + Math.floor((hour + (target - before) / volumes[hour]) * HOUR);
  }
}
