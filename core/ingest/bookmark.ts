import { createHash } from 'node:crypto';
import { EDGE_FIELDS, POST_FIELDS } from '../contract/import-options.ts';
import type { ImportOptions, Layout } from '../contract/import-options.ts';
import type { Member } from './containers/unpack.ts';
import { withFile } from './file-bytes.ts';
import type { OpenFile } from './file-bytes.ts';
import { asUtf8 } from './members.ts';
import type { SourceSink } from './source-sink.ts';

const MARK_BYTES = 1024;
const RECORD_ON_A_LINE = /^\ufeff?\{[ \t]*"/m;
const ARRAY_OR_INDENTED = /^\s*(\[\s*\{|\{\s*\n\s+"|(window|Grailbird)\.)/;

/** How far a JSON Lines file has been read, and how to go on. */
export interface Bookmark {
  offset: number;
  /** The line breaks before `offset`, or `null` if they have yet to be counted. */
  lines: number | null;
  /** Changes if the file is replaced. */
  mark: string;
  /** The last line to be rejected, which may have been caught while it was being written. */
  rejectedLine: number;
  hasLikedOriginal: boolean;
  options: ImportOptions;
  /** For a guessed format: a record with all the columns that `options` may name. */
  example: string | null;
}

/** `null` for a member that cannot be followed. */
export async function firstBookmark(
  { file, layers, head }: Member,
  offset: number,
  sink: SourceSink,
  layout: Layout,
  options: ImportOptions,
): Promise<Bookmark | null> {
  if (file?.bytes == null || layers.length > 0) return null;
  const text = (await asUtf8(head, options.encoding)).toString();
  if (!RECORD_ON_A_LINE.test(text) || ARRAY_OR_INDENTED.test(text)) return null;

  const cells = layout.columns.map((name, at) => [name, layout.rows.at(0)?.at(at) ?? null]);
  return {
    offset,
    lines: null,
    mark: await withFile(file.path, (open) => markOf(open, offset)),
    rejectedLine: sink.lastRejectedLine,
    hasLikedOriginal: sink.hasLikedOriginal,
    options: layout.guessed ? { ...options, ...choicesOf(layout) } : options,
    example: layout.guessed ? JSON.stringify(Object.fromEntries(cells)) : null,
  };
}

/** A checksum of the first bytes and of those just before `offset`. */
export async function markOf(file: OpenFile, offset: number): Promise<string> {
  const length = Math.min(offset, MARK_BYTES);
  const hash = createHash('sha256');
  for (const position of [0, offset - length]) hash.update(await file.read(position, length));
  return hash.digest('hex');
}

/** A few new lines must not be guessed at afresh. */
function choicesOf({ as, map, dateOrder, timeZone }: Layout): ImportOptions {
  const fields = Object.keys({ posts: POST_FIELDS, edges: EDGE_FIELDS, table: {} }[as]);
  return {
    as,
    map: { ...Object.fromEntries(fields.map((field) => [field, ''])), ...map },
    dateOrder: dateOrder ?? undefined,
    timeZone: timeZone ?? undefined,
  };
}
