import type { Database } from 'better-sqlite3';
import { createWorkspace, isWorkspaceFile, openWorkspace } from '../core/store/workspace.ts';
import { showProgress, tellWarnings } from './output.ts';

export function isWorkspace(source: string): boolean {
  return isWorkspaceFile(source) || source.toLowerCase().endsWith('.roost');
}

/** Opens a workspace for reading, or reads a data file or folder into a temporary one. */
export async function withSource(source: string, use: (db: Database) => Promise<void>) {
  const isStored = isWorkspace(source);
  const db = isStored ? openWorkspace(source, 'read') : createWorkspace('');
  try {
    if (!isStored) {
      const { importFiles } = await import('../core/ingest/import-files.ts');
      tellWarnings((await importFiles(db, [source], showProgress)).warnings);
    }
    await use(db);
  } finally {
    db.close();
  }
}
