import { statSync } from 'node:fs';
import { basename, relative } from 'node:path';
import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import type { ImportCounts, ImportReport, SourceReport } from '../contract/imports.ts';
import type { ReportProgress } from '../contract/progress.ts';
import { writeWhole } from '../files/whole-file.ts';
import {
  createWorkspace,
  explainWorkspaceError,
  openWorkspace,
  removeOrphanedLog,
} from '../store/workspace.ts';
import { writeImport } from '../store/write-import.ts';
import { importSource } from './import-source.ts';
import { ImportWarnings } from './import-warnings.ts';
import { listFiles } from './list-files.ts';
import type { InputFile } from './list-files.ts';
import { NoPosts, WHAT_IS_READ } from './no-posts.ts';

/** Adds files and folders to an open workspace, all of them or none. */
export async function importFiles(
  db: Database,
  paths: string[],
  progress: ReportProgress,
): Promise<ImportReport> {
  try {
    return await runImport(db, paths, progress);
  } catch (error) {
    throw explainWorkspaceError(error, 'write', db.name || 'the temporary workspace');
  }
}

/** The same for a workspace on disk, which comes into being only if its first import succeeds. */
export async function importInto(
  workspacePath: string,
  paths: string[],
  progress: ReportProgress,
): Promise<ImportReport> {
  try {
    if (isAbsent(workspacePath)) return await buildWorkspace(workspacePath, paths, progress);
    return await closing(openWorkspace(workspacePath, 'write'), (db) =>
      runImport(db, paths, progress),
    );
  } catch (error) {
    throw explainWorkspaceError(error, 'write', workspacePath);
  }
}

function buildWorkspace(path: string, paths: string[], progress: ReportProgress) {
  return writeWhole(path, async (partial) => {
    const report = await closing(createWorkspace(partial, path), async (db) => {
      // A rollback journal copies only the pages that existed before, where WAL writes all twice.
      db.pragma('journal_mode = DELETE');
      const report = await runImport(db, paths, progress);
      db.pragma('journal_mode = WAL');
      return report;
    });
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

async function runImport(db: Database, paths: string[], progress: ReportProgress) {
  const files = listFiles(paths);
  const warnings = new ImportWarnings();
  const sources: SourceReport[] = [];
  const addSources = async () => {
    for await (const source of importEach(db, files, warnings, progress)) sources.push(source);
    if (sources.length > 0) return;
    throw new RoostError('input', `No posts were found in ${paths.join(', ')}.`, WHAT_IS_READ);
  };
  await writeImport(db, addSources, () => {
    progress('Indexing', 1);
  });

  const total = (name: keyof ImportCounts) => sources.reduce((sum, next) => sum + next[name], 0);
  return {
    records: total('records'),
    added: total('added'),
    duplicates: total('duplicates'),
    skipped: total('skipped'),
    rejected: total('rejected'),
    sources,
    warnings: warnings.list(),
  };
}

async function* importEach(
  db: Database,
  files: InputFile[],
  warnings: ImportWarnings,
  progress: ReportProgress,
): AsyncGenerator<SourceReport> {
  const totalBytes = files.reduce((sum, file) => sum + (file.bytes ?? NaN), 0);
  let bytesBefore = 0;
  for (const file of files) {
    const label = `Reading ${basename(file.path)}`;
    // A file that is still being collected grows past the size it was listed with.
    const onRead = (bytes: number) => {
      progress(
        label,
        totalBytes > 0 ? (bytesBefore + Math.min(bytes, file.bytes ?? 0)) / totalBytes : null,
      );
    };
    try {
      const source = await importSource(db, file, warnings, onRead);
      const first = source.rejections.at(0);
      if (first) {
        warnings.note('records-rejected', `${source.file}, line ${first.line}`, source.rejected);
      }
      yield source;
    } catch (error) {
      // A folder may hold notes and pictures too, but a file that was named was meant.
      if (!(error instanceof NoPosts) || file.folder === null) throw error;
      warnings.note('files-passed-over', relative(file.folder, file.path));
    }
    bytesBefore += file.bytes ?? 0;
  }
}

/** An empty file counts, since that is how dialogs and scripts reserve a name. */
function isAbsent(path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats === undefined || (stats.isFile() && stats.size === 0);
}

async function closing<T>(db: Database, use: (db: Database) => Promise<T>): Promise<T> {
  try {
    return await use(db);
  } finally {
    db.close();
  }
}
