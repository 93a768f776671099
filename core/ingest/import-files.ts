import { statSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportOptions } from '../contract/import-options.ts';
import type { ImportCounts, ImportReport, SourceReport } from '../contract/imports.ts';
import type { ReportProgress } from '../contract/progress.ts';
import { writeWhole } from '../files/whole-file.ts';
import { readSupports } from '../store/contents.ts';
import {
  changeWorkspace,
  createWorkspace,
  explainWorkspaceError,
  removeOrphanedLog,
} from '../store/workspace.ts';
import { writeChange } from '../store/write-change.ts';
import { checkOptions } from './check-options.ts';
import { ImportRun } from './import-run.ts';
import type { ImportWarnings } from './import-warnings.ts';
import { listFiles } from './list-files.ts';

/** For all the paths, or one for each. */
type Options = ImportOptions | ImportOptions[];

/** Adds files and folders to an open workspace, all of them or none. */
export async function importFiles(
  db: Database,
  paths: string[],
  progress: ReportProgress,
  options: Options = {},
): Promise<ImportReport> {
  try {
    return await runImport(db, paths, progress, options);
  } catch (error) {
    throw explainWorkspaceError(error, 'write', db.name || 'the temporary workspace');
  }
}

/** The same for a workspace on disk, which comes into being only if its first import succeeds. */
export async function importInto(
  workspacePath: string,
  paths: string[],
  progress: ReportProgress,
  options: Options = {},
): Promise<ImportReport> {
  const fill = (db: Database) => runImport(db, paths, progress, options);
  try {
    return await (isAbsent(workspacePath) ? buildWorkspace : changeWorkspace)(workspacePath, fill);
  } catch (error) {
    throw explainWorkspaceError(error, 'write', workspacePath);
  }
}

export function reportOf(
  db: Database,
  sources: SourceReport[],
  warnings: ImportWarnings,
): ImportReport {
  const total = (name: keyof ImportCounts) => sources.reduce((sum, next) => sum + next[name], 0);
  return {
    records: total('records'),
    added: total('added'),
    duplicates: total('duplicates'),
    skipped: total('skipped'),
    rejected: total('rejected'),
    sources,
    warnings: warnings.list(),
    supports: readSupports(db),
  };
}

function buildWorkspace<T>(path: string, fill: (db: Database) => Promise<T>): Promise<T> {
  return writeWhole(path, async (partial) => {
    const db = createWorkspace(partial, path);
    let report: T;
    try {
      // A rollback journal copies only the pages that existed before, where WAL writes all twice.
      db.pragma('journal_mode = DELETE');
      report = await fill(db);
      db.pragma('journal_mode = WAL');
    } finally {
      db.close();
    }
    if (!isAbsent(path)) {
      throw new RoostError(
        'input',
        `Something else created ${path} during the import.`,
        'Import again to add these files to it.',
      );
    }
    removeOrphanedLog(path);
    return report;
  });
}

async function runImport(db: Database, paths: string[], progress: ReportProgress, given: Options) {
  const inputs = paths.map((path, at) => ({
    path,
    files: listFiles(path),
    options: Array.isArray(given) ? (given.at(at) ?? {}) : given,
  }));
  for (const { options } of inputs) checkOptions(options);
  const run = new ImportRun(db, progress);
  await writeChange(
    db,
    () => run.read(inputs),
    () => progress('Indexing', 1),
  );
  return reportOf(db, run.sources, run.warnings);
}

/** An empty file counts, since that is how dialogs and scripts reserve a name. */
function isAbsent(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats === undefined || (stats.isFile() && stats.size === 0);
}
