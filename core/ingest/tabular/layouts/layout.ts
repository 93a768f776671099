import type { Names } from '../posts/fields.ts';

/** The columns that one collector writes. Names match in any case, with any punctuation. */
export interface KnownLayout {
  name: string;
  /** Columns that together show it, besides its text. Each is a list of names of which one will do. */
  signs: string[];
  names: Names;
  retweeted?: Names;
  quoted?: Names;
  /** Undoes the collector's own way of writing text into a cell. */
  restoreText?: (cell: string) => string;
}
