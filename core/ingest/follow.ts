import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportReport, SourceReport } from '../contract/imports.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { StoredSource } from '../contract/workspace.ts';
import { readBookmark, readSource, updateSource, writeBookmark } from '../store/sources.ts';
import { changeWorkspace } from '../store/workspace.ts';
import { writeChange } from '../store/write-change.ts';
import { markOf } from './bookmark.ts';
import type { Bookmark } from './bookmark.ts';
import { measured, observed, withFile } from './file-bytes.ts';
import type { OpenFile } from './file-bytes.ts';
import { reportOf } from './import-files.ts';
import { MAX_LISTED_REJECTIONS } from './limits.ts';
import { findNewLines } from './new-lines.ts';
import type { NewLines } from './new-lines.ts';
import { readAppended } from './read-appended.ts';

/** Calls a change off, where the new lines turn out to be blank or to have been read meanwhile. */
class NothingNew extends Error {}

/** Adds the whole lines that a source's file has gained. The report counts only those. */
export function followSource(
  workspacePath: string,
  id: number,
  path: string,
  progress: ReportProgress,
): Promise<ImportReport | null> {
  return changeWorkspace(workspacePath, async (db) => {
    const { source, bookmark } = readFollowed(db, id);
    // A file that is being rotated is away for a moment.
    if (!existsSync(path)) return null;
    return withFile(path, async (file) => {
      const lines = await findNewLines(file, bookmark, source.encoding);
      if (!lines) return null;
      try {
        const { gain, warnings } = await writeChange(
          db,
          () => addLines(db, { id, path, file, bookmark, lines }, progress),
          () => progress('Indexing', 1),
        );
        return reportOf(db, [gain], warnings);
      } catch (error) {
        if (error instanceof NothingNew) return null;
        throw error;
      }
    });
  });
}

function readFollowed(db: Database, id: number) {
  const source = readSource(db, id);
  const stored = readBookmark(db, id);
  if (stored !== null) return { source, bookmark: JSON.parse(stored) as Bookmark };
  const hint = 'Only a JSON Lines file that is not compressed can be followed.';
  throw new RoostError('usage', `${source.file} cannot be followed.`, hint);
}

async function addLines(
  db: Database,
  found: { id: number; path: string; file: OpenFile; bookmark: Bookmark; lines: NewLines },
  progress: ReportProgress,
) {
  const { id, path, file, lines } = found;
  const { source, bookmark } = readFollowed(db, id);
  if (JSON.stringify(bookmark) !== JSON.stringify(found.bookmark)) throw new NothingNew();

  let done = 0;
  const { chunks, measure } = measured(
    observed(file.chunks(lines.start, lines.end), ({ length }) => {
      progress(`Reading ${source.file}`, (done += length) / (lines.end - lines.start));
    }),
  );
  const sink = await readAppended(db, source, bookmark, lines, chunks);
  const counts = sink.finish();
  if (counts.records === 0) throw new NothingNew();
  if (lines.isRestart) sink.warnings.note('file-restarted', source.file);

  const { file: name, table, format, encoding, compression } = source;
  const about = { file: name, table, format, encoding, compression };
  const gain = { ...about, ...(await measure()), ...counts, rejections: sink.rejections };
  updateSource(db, grown(source, gain, lines));
  writeBookmark(db, id, resolve(path), {
    ...bookmark,
    offset: lines.end,
    lines: lines.linesAfter,
    mark: await markOf(file, lines.end),
    rejectedLine: 0,
    hasLikedOriginal: sink.hasLikedOriginal,
  } satisfies Bookmark);
  return { gain, warnings: sink.warnings };
}

function grown(source: StoredSource, gain: SourceReport, lines: NewLines): StoredSource {
  const isRetried = ({ line }: { line: number }) => lines.isRetry && line > lines.linesBefore;
  const retried = Math.max(Number(lines.isRetry), source.rejections.filter(isRetried).length);
  const rejections = [...source.rejections.filter((one) => !isRetried(one)), ...gain.rejections];
  return {
    ...source,
    bytes: lines.end,
    // Hashing the whole file again at each step would take ever longer.
    sha256: createHash('sha256').update(`${source.sha256} ${gain.sha256}`).digest('hex'),
    records: source.records - retried + gain.records,
    added: source.added + gain.added,
    duplicates: source.duplicates + gain.duplicates,
    skipped: source.skipped + gain.skipped,
    rejected: source.rejected - retried + gain.rejected,
    rejections: rejections.slice(0, MAX_LISTED_REJECTIONS),
  };
}
