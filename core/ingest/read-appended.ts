import type { Database } from 'better-sqlite3';
import iconv from 'iconv-lite';
import type { StoredSource } from '../contract/workspace.ts';
import type { Bookmark } from './bookmark.ts';
import { readJson } from './json/index.ts';
import type { NewLines } from './new-lines.ts';
import { NoPosts } from './no-posts.ts';
import type { Sink } from './sink.ts';
import { SourceSink } from './source-sink.ts';

/** Reads further lines of a source in the way that its first ones were read. */
export async function readAppended(
  db: Database,
  source: StoredSource,
  { options, example, hasLikedOriginal }: Bookmark,
  { linesBefore, isRestart }: NewLines,
  appended: AsyncIterable<Buffer>,
): Promise<SourceSink> {
  const { id, file, table, encoding } = source;
  const sink = new SourceSink({
    db,
    source: id,
    label: file,
    tableFor: () => table ?? '',
    onRecord: () => undefined,
    before: { hasLikedOriginal, isRestart },
  });
  // The example goes first, so that no mapped column is missing from a few new lines.
  const chunks = async function* () {
    if (example !== null) yield iconv.encode(`${example}\n`, encoding, { addBOM: false });
    yield* appended;
  };
  const entry = { name: file, chunks: chunks(), asFile: () => Promise.resolve(source.path ?? '') };
  const firstLine = example === null ? linesBefore + 1 : linesBefore;
  const receiver = continuing(sink, linesBefore, example !== null);
  try {
    await readJson(entry, { ...options, encoding }, receiver, { firstLine });
  } catch (error) {
    // Lines that hold only notices are no fault here.
    if (!(error instanceof NoPosts)) throw error;
  }
  return sink;
}

/** Leaves out the example, and rejects strangers where the source has a known format. */
function continuing(sink: Sink, linesBefore: number, isGuessed: boolean): Sink {
  let areStrangers = false;
  const take = (line: number, accept: () => void) => {
    if (areStrangers) sink.reject(line, 'The record is not a post in a format that Roost reads.');
    else if (line > linesBefore) accept();
  };
  return {
    begin(layout, columns) {
      areStrangers = layout.guessed && !isGuessed;
      if (!areStrangers) sink.begin(layout, columns);
    },
    post: (observation, line, size) => take(line, () => sink.post(observation, line, size)),
    row: (cells, line) => take(line, () => sink.row(cells, line)),
    addColumn: (name) => sink.addColumn(name),
    skip: () => sink.skip(),
    reject(line, reason) {
      if (line > linesBefore) sink.reject(line, reason);
    },
    doubt(doubt, line, detail) {
      if (!areStrangers && line > linesBefore) sink.doubt(doubt, line, detail);
    },
  };
}
