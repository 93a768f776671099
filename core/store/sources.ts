import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportKind } from '../contract/import-options.ts';
import type { Rejection, SourceReport } from '../contract/imports.ts';
import type { StoredSource } from '../contract/workspace.ts';
import { prepared } from './prepared.ts';
import { formatTime } from './time.ts';

const REPORT_COLUMNS = `file, "table", format, encoding, compression, bytes, sha256,
  records, added, duplicates, skipped, rejected, rejections`;
const STORED_COLUMNS = `id, imported_at AS importedAt, path, ${REPORT_COLUMNS}`;

/** What the workspace keeps of a source besides its report. */
export interface SourceDetails {
  id: number;
  kind: ImportKind;
  /** Sources of one group are shards of one table. */
  group: string | null;
  sheet: string | null;
  /** The choices that it was read with, in a form that can be compared. */
  reading: string;
}

type Row<Source> = Omit<Source, 'rejections'> & { rejections: string };

/** Ids rise in the order of import, which is the order that settles ties in a merge. */
export function nextSourceId(db: Database): number {
  return prepared(db, 'SELECT coalesce(max(id), 0) + 1 FROM roost_sources').pluck().get() as number;
}

export function writeSource(db: Database, report: SourceReport, details: SourceDetails): void {
  prepared(
    db,
    `INSERT INTO roost_sources (id, imported_at, kind, table_group, sheet, reading, ${REPORT_COLUMNS})
     VALUES (@id, @importedAt, @kind, @group, @sheet, @reading, ${slotsFor(REPORT_COLUMNS)})`,
  ).run({ ...asRow(report), ...details, importedAt: formatTime(Date.now() / 1000) });
}

export function updateSource(db: Database, source: StoredSource): void {
  prepared(
    db,
    `UPDATE roost_sources SET (${REPORT_COLUMNS}) = (${slotsFor(REPORT_COLUMNS)}) WHERE id = @id`,
  ).run(asRow(source));
}

export function readSources(db: Database): StoredSource[] {
  return prepared<[], Row<StoredSource>>(
    db,
    `SELECT ${STORED_COLUMNS} FROM roost_sources ORDER BY id`,
  )
    .all()
    .map(withRejections);
}

export function readSource(db: Database, id: number): StoredSource {
  const row = prepared<[number], Row<StoredSource>>(
    db,
    `SELECT ${STORED_COLUMNS} FROM roost_sources WHERE id = ?`,
  ).get(id);
  if (row) return withRejections(row);
  throw new RoostError('usage', `There is no source ${id}.`, 'Choose one of those listed.');
}

export function hasSourceOfSize(db: Database, bytes: number): boolean {
  return prepared(db, 'SELECT 1 FROM roost_sources WHERE bytes = ?').get(bytes) !== undefined;
}

/** The first source with these bytes, or one for each sheet. `readings` narrows the search. */
export function sourcesWithContent(
  db: Database,
  { bytes, sha256 }: Pick<SourceReport, 'bytes' | 'sha256'>,
  readings: string[] | null,
): { id: number; sheet: string | null; report: SourceReport }[] {
  return prepared<[object], Row<SourceReport> & Pick<SourceDetails, 'id' | 'sheet'>>(
    db,
    `SELECT min(id) AS id, sheet, ${REPORT_COLUMNS} FROM roost_sources
       WHERE bytes = @bytes AND sha256 = @sha256
         AND (@readings IS NULL OR reading IN (SELECT value FROM json_each(@readings)))
       GROUP BY sheet ORDER BY 1`,
  )
    .all({ bytes, sha256, readings: readings && JSON.stringify(readings) })
    .map(({ id, sheet, ...row }) => ({ id, sheet, report: withRejections(row) }));
}

/** Notes where a source that can be followed lies, and how far it has been read. */
export function writeBookmark(db: Database, id: number, path: string, bookmark: object): void {
  const update = prepared(db, 'UPDATE roost_sources SET path = ?, bookmark = ? WHERE id = ?');
  update.run(path, JSON.stringify(bookmark), id);
}

export function readBookmark(db: Database, id: number): string | null {
  const bookmark = prepared<[number], string>(
    db,
    'SELECT bookmark FROM roost_sources WHERE id = ?',
  );
  return bookmark.pluck().get(id) ?? null;
}

/** For a file that has turned up in another place. */
export function moveSource(db: Database, id: number, path: string): void {
  prepared(db, 'UPDATE roost_sources SET path = ? WHERE id = ? AND path IS NOT NULL').run(path, id);
}

function slotsFor(columns: string): string {
  return columns.replace(/"?(\w+)"?/g, '@$1');
}

function asRow(report: SourceReport): Row<SourceReport> {
  return { ...report, rejections: JSON.stringify(report.rejections) };
}

function withRejections<Stored extends { rejections: string }>(row: Stored) {
  return { ...row, rejections: JSON.parse(row.rejections) as Rejection[] };
}
