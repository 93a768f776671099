import type { Warning } from './result.ts';
import type { Cell } from './table.ts';

export type ImportKind = 'posts' | 'table' | 'edges';

/** What a column can be mapped to, by its name in `posts` where it has one there. */
export const POST_FIELDS = {
  text: 'Text',
  id: 'Post id',
  created_at: 'Time',
  author_handle: 'Author’s handle',
  author_id: 'Author’s id',
  likes: 'Likes',
  retweets: 'Retweets',
  replies: 'Replies',
  quotes: 'Quotes',
  lang: 'Language',
  client: 'Client',
  retweet_of: 'Id of the retweeted post',
  retweeted_user_id: 'Id of the retweeted author',
  reply_to: 'Id of the answered post',
  reply_to_user_id: 'Id of the answered author',
  reply_to_handle: 'Handle of the answered author',
  quote_of: 'Id of the quoted post',
  author_name: 'Author’s name',
  author_followers: 'Author’s followers',
  author_friends: 'Author’s following',
  author_listed: 'Author’s lists',
  author_favourites: 'Author’s likes given',
  author_statuses: 'Author’s posts',
  author_verified: 'Author is verified',
};

export const EDGE_FIELDS = { source: 'Source', target: 'Target', weight: 'Weight' };

export type MappedField = keyof typeof POST_FIELDS | keyof typeof EDGE_FIELDS;

/** Offered in the window. The command line takes any encoding that Roost can decode. */
export const COMMON_ENCODINGS = [
  ...['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'windows-1250', 'windows-1251'],
  ...['windows-1253', 'windows-1254', 'windows-1255', 'windows-1256', 'macintosh'],
  ...['shift_jis', 'gb18030', 'big5', 'euc-kr'],
];

/** Whatever is left out is worked out from the file. */
export interface ImportOptions {
  as?: ImportKind;
  /** The name of the table, for a file that is not posts. */
  name?: string;
  /** Field to column, or to a dotted path in JSON. An empty name leaves the field unmapped. */
  map?: Partial<Record<MappedField, string>>;
  /** Dotted JSON paths to keep as further columns of `posts`, each under its path as a name. */
  fields?: string[];
  encoding?: string;
  /** One character. A space stands for any run of spaces and tabs. */
  separator?: string;
  /** Whether a row names the columns. */
  header?: boolean;
  dateOrder?: 'day-first' | 'month-first';
  /** For times that name no zone: an IANA name, or an offset such as +02:00. */
  timeZone?: string;
}

/** How a file is being read, with every choice made. `null` marks one that does not apply to it. */
export interface Layout {
  format: string;
  /** Whether the format is unknown, so that the user should see the choices first. */
  guessed: boolean;
  /** Whether neither the format nor the user says which column has the posts' ids. */
  guessedIds?: boolean;
  as: ImportKind;
  encoding: string | null;
  separator: string | null;
  header: boolean | null;
  dateOrder: 'day-first' | 'month-first' | null;
  timeZone: string | null;
  /** The file's own columns and first rows. Empty for a known JSON format. */
  columns: string[];
  rows: Cell[][];
  map: Partial<Record<MappedField, string>>;
}

/** What importing the start of one file would give. */
export interface ImportPreview {
  file: string;
  layout: Layout;
  /** The name that its table would get, or `null` for posts. */
  table: string | null;
  /** The first rows as they would be stored: columns of `posts`, or of the table. */
  result: { columns: string[]; rows: Cell[][] };
  /** Dotted paths met in its JSON records, which `fields` could add. */
  paths: string[];
  warnings: Warning[];
}

/** How often a followed file is looked at. */
export const FOLLOW_INTERVAL_MS = 2000;
