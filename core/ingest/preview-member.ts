import type { Database } from 'better-sqlite3';
import type { ImportOptions, ImportPreview } from '../contract/import-options.ts';
import type { Cell } from '../contract/table.ts';
import { refreshPostViews } from '../store/post-views.ts';
import { quoteName } from '../contract/sql-text.ts';
import type { Archive } from './formats/format.ts';
import { freeTableName } from '../store/table-names.ts';
import type { Member } from './containers/unpack.ts';
import { readMember } from './read-member.ts';
import { Sheets } from './sheets.ts';
import { chooseTable } from './table-choice.ts';
import type { Shape } from './table-choice.ts';

const ENOUGH = { taken: 50, skipped: 20_000 };

export interface MemberPreview {
  preview: ImportPreview;
  group: string | null;
  /** What its table would be called if other files of its group joined it. */
  sharedName: string | null;
}

interface Trial {
  /** An empty workspace, which is left empty. */
  trial: Database;
  /** The one that the file would go into. */
  workspace: Database;
  options: ImportOptions;
  archive: Archive | null;
}

class ReadEnough extends Error {}

/** Imports the first records for real, and takes them out again. `null` if only notices came. */
export async function previewMember(member: Member, job: Trial): Promise<MemberPreview | null> {
  const { trial, workspace, options, archive } = job;
  const place = (shape: Shape) => chooseTable(workspace, member, shape, options.name);
  const sheets = new Sheets(trial, member, place, ({ taken, skipped }) => {
    if (taken >= ENOUGH.taken || skipped >= ENOUGH.skipped) throw new ReadEnough();
  });
  let paths: string[] = [];
  const onPaths = (met: string[]) => (paths = met);
  trial.exec('BEGIN');
  try {
    try {
      await readMember(member, { options, archive, sinkFor: sheets.sinkFor, onPaths });
    } catch (error) {
      if (!(error instanceof ReadEnough)) throw error;
      if (sheets.isEmpty) return null;
    }
    const [{ label: file, layout, sink, choice }] = sheets.finish();
    const { table } = sink;
    const result = storedRows(trial, table);
    trial.exec('ROLLBACK');
    return {
      preview: { file, layout, table, result, paths, warnings: sink.warnings.list() },
      group: choice?.group ?? null,
      sharedName: choice?.sharedName ? freeTableName(workspace, choice.sharedName) : null,
    };
  } finally {
    if (trial.inTransaction) trial.exec('ROLLBACK');
  }
}

function storedRows(db: Database, table: string | null): ImportPreview['result'] {
  refreshPostViews(db);
  const from = table === null ? 'posts WHERE collected' : quoteName(table);
  const rows = db.prepare<[], Cell[]>(`SELECT * FROM ${from} LIMIT ${ENOUGH.taken}`).raw();
  return { columns: rows.columns().map(({ name }) => name), rows: rows.all() };
}
