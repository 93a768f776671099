// What every format is mapped to. Unknown is `null`, and times are whole seconds since 1970.

export interface Author {
  id: string;
  handle: string | null;
  name: string | null;
  createdAt: number | null;
  followers: number | null;
  friends: number | null;
  listed: number | null;
  favourites: number | null;
  statuses: number | null;
  verified: boolean | null;
  geoEnabled: boolean | null;
  profileBackgroundTile: boolean | null;
  profileUseBackgroundImage: boolean | null;
  defaultProfile: boolean | null;
}

export interface Entities {
  /** Case-folded and distinct. */
  hashtags: string[];
  mentions: { userId: string | null; handle: string | null }[];
  links: string[];
  media: number;
}

/** A text and the entities in it, which are never taken apart. */
export interface Content extends Entities {
  text: string | null;
  /** False if the text is known to be cut short. */
  whole: boolean;
}

/** A post as one record showed it. */
export interface Sighting {
  id: string;
  author: Author | null;
  content: Content;
  createdAt: number | null;
  lang: string | null;
  client: string | null;
  truncated: boolean | null;
  retweetOf: string | null;
  /** Makes the post a retweet even where `retweetOf` is unknown. */
  retweetedUserId: string | null;
  replyTo: string | null;
  replyToUserId: string | null;
  quoteOf: string | null;
  /** What the record says that it is, which counts even where it names no other post. */
  kind?: 'retweet' | 'reply' | 'quote';
  likes: number | null;
  retweets: number | null;
  replies: number | null;
  quotes: number | null;
  /** Columns of the file that mapped to nothing, and JSON paths that were asked for. */
  extras?: Record<string, string | number | null>;
}

/** One record: a collected post, and those seen inside it. */
export interface Observation {
  post: Sighting;
  embedded: Sighting[];
  /** Accounts that the record shows besides authors, such as one that is answered or mentioned. */
  users?: Author[];
  /** When a stream delivered the record. `null` if it came another way, at an unknown time. */
  streamedAt: number | null;
}
