import type { Post } from './workspace.ts';

export interface Person {
  id: string;
  handle: string | null;
  name: string | null;
}

export interface Activity {
  unit: 'hour' | 'day' | 'week' | 'month';
  /** `key` is the start of a period, and `label` a kind of post. */
  slices: { key: string; label: string; posts: number }[];
}

export interface Neighbour extends Person {
  similarity: number;
  /** How many posts both have retweeted or replied to. */
  shared: number;
  /** A few of those, the rarest first. A post that the workspace lacks is left out. */
  posts: Post[];
}

export interface Recommendation extends Person {
  score: number;
  because: string;
}

/** `reason` says why the list is empty, and is otherwise `null`. */
export interface Neighbours {
  neighbours: Neighbour[];
  reason: string | null;
}

export interface Recommendations {
  recommendations: Recommendation[];
  reason: string | null;
}
