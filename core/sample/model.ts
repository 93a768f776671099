import type { Community } from './communities.ts';
import type { Tone, Topic } from './text/topic.ts';

export interface SampleOptions {
  posts: number;
  seed: number;
}

export interface Profile {
  id: string;
  handle: string;
  name: string;
  bio: string;
  location: string;
  /** Milliseconds since 1970, like every time in the sample. */
  createdAt: number;
  followers: number;
  friends: number;
  listed: number;
  favourites: number;
  statuses: number;
  verified: boolean;
  geoEnabled: boolean;
  defaultProfile: boolean;
  backgroundImage: boolean;
  backgroundTile: boolean;
  client: string;
}

export interface Account {
  profile: Profile;
  community: Community;
  coordinated: boolean;
  /** How much it does, where 1 is typical. */
  activity: number;
  favouriteTopic: Topic;
  /** What it writes when not writing English. */
  otherLanguage: Topic | null;
  /** Whom it retweets, answers and mentions. This never changes, so tastes are stable. */
  follows: Account[];
  /** The accounts of the sample that follow it. */
  audience: Account[];
}

/** A stretch of a post's text, not yet escaped. */
export type Part =
  | { kind: 'words' | 'hashtag'; text: string }
  | { kind: 'mention'; text: string; profile: Profile }
  | { kind: 'link'; text: string; target: string }
  | { kind: 'photos'; text: string; count: number };

export interface Draft {
  topic: Topic;
  tone: Tone;
  parts: Part[];
}

interface Stamp {
  id: string;
  time: number;
  author: Account;
}

/** Anything but a retweet. */
export interface Original extends Stamp, Draft {
  kind: 'original';
  replyTo: { id: string; author: Account } | null;
  quoted: Original | null;
  likes: number;
  retweets: number;
  replies: number;
  quotes: number;
}

export interface Retweet extends Stamp {
  kind: 'retweet';
  original: Original;
}

export type Post = Original | Retweet;
