import type { Database } from 'better-sqlite3';
import type { Rejection, SourceReport } from '../contract/imports.ts';
import type { StoredSource } from '../contract/workspace.ts';
import { formatTime } from './time.ts';

const REPORT_COLUMNS = `file, format, encoding, compression, bytes, sha256,
  records, added, duplicates, skipped, rejected, rejections`;

type Row<Source> = Omit<Source, 'rejections'> & { rejections: string };

/** Ids rise in the order of import, which is the order that settles ties in a merge. */
export function nextSourceId(db: Database): number {
  return db.prepare('SELECT coalesce(max(id), 0) + 1 FROM roost_sources').pluck().get() as number;
}

export function writeSource(db: Database, id: number, report: SourceReport): void {
  db.prepare(
    `INSERT INTO roost_sources (id, imported_at, ${REPORT_COLUMNS})
     VALUES (@id, @importedAt, ${REPORT_COLUMNS.replace(/\w+/g, '@$&')})`,
  ).run({
    ...report,
    id,
    importedAt: formatTime(Date.now() / 1000),
    rejections: JSON.stringify(report.rejections),
  });
}

export function readSources(db: Database): StoredSource[] {
  return db
    .prepare<[], Row<StoredSource>>(
      `SELECT id, imported_at AS importedAt, ${REPORT_COLUMNS} FROM roost_sources ORDER BY id`,
    )
    .all()
    .map(withRejections);
}

export function sourcesOfSize(db: Database, bytes: number): SourceReport[] {
  return db
    .prepare<[number], Row<SourceReport>>(
      `SELECT ${REPORT_COLUMNS} FROM roost_sources WHERE bytes = ?`,
    )
    .all(bytes)
    .map(withRejections);
}

function withRejections<Stored extends { rejections: string }>(row: Stored) {
  return { ...row, rejections: JSON.parse(row.rejections) as Rejection[] };
}
