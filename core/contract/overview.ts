import type { Warning } from './result.ts';
import type { Cell } from './table.ts';
import type { Post } from './workspace.ts';

export type EntityKind = 'hashtag' | 'mention' | 'domain';
export type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

export interface Ranking {
  /** The commonest first. An account has its handle as `name`. */
  top: { value: Exclude<Cell, null>; name: string | null; posts: number }[];
  distinct: number;
  /** Posts with no value. */
  missing: number;
}

/** Bin `i` holds what is at least `edges[i]` and less than `edges[i + 1]`. */
export interface Bins {
  edges: number[];
  posts: number[];
}

export interface Volume {
  unit: TimeUnit;
  /** In seconds since 1970. */
  edges: number[];
  /** `null` stands for all the values that are unknown or too rare to have a colour. */
  series: { label: string | null; posts: number[] }[];
}

export interface Statistics {
  count: number;
  missing: number;
  min: number | null;
  max: number | null;
  median: number | null;
  mean: number | null;
  /** Of a sample: divided by one less than the count. */
  sd: number | null;
}

export interface Spread extends Statistics {
  field: string;
  bins: Bins & { isLogarithmic: boolean };
}

export interface Overview {
  posts: number;
  /** How many there would be with no selection. */
  of: number;
  accounts: number;
  /** The first and last time, in seconds since 1970. */
  span: [number, number] | null;
  volume: Volume;
  /** 7 × 24 counts in UTC, from Monday at 0:00. */
  hours: number[];
  /** For each column that has categories. */
  columns: (Ranking & { field: string })[];
  entities: Record<EntityKind, Ranking>;
  spreads: Spread[];
  topPosts: (Post & { shares: number })[];
  warnings: Warning[];
}

export const READING_ORDERS = ['newest', 'oldest', 'likes', 'retweets'] as const;
export type ReadingOrder = (typeof READING_ORDERS)[number];
