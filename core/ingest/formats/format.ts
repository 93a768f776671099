import type { Author, Observation } from '../../store/sighting.ts';
import type { JsonObject } from '../json/values.ts';
import type { LongPosts } from './x-long-posts.ts';

export interface Format {
  name: string;
  /** Whether the record is surely one of this format's posts. */
  detects: (record: JsonObject) => boolean;
  /** Whether it can pass for one, in a file whose other records are. */
  admits?: (record: JsonObject) => boolean;
  /** If it is something else that the format is known to hold, what such records are called. */
  notice?: (record: JsonObject) => string | null;
  read: (record: JsonObject, context: FormatContext) => Observation;
}

/** What the other parts of an X archive add to its posts. */
export interface Archive {
  owner: Author | null;
  longPosts: LongPosts;
}

export interface FormatContext {
  /** The X archive that the file is part of. */
  archive: Archive | null;
  /** Seconds since 1970. A time that cannot be read is `null`, and earns a warning. */
  time: (value: unknown) => number | null;
}

/** Something in a record that is read all the same, and earns the import a warning. */
export type Doubt =
  | 'ids-rounded'
  | 'ids-reused'
  | 'dates-unread'
  | 'text-garbled'
  | 'encoding-guessed'
  | 'dates-ambiguous'
  | 'numbers-ambiguous'
  | 'values-unread'
  | 'rows-repaired'
  | 'rows-passed-over'
  | 'list-unclosed'
  | 'includes-unread';
