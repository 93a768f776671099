import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../../contract/progress.ts';
import { writeWhole } from '../../files/whole-file.ts';
import { addedColumns, readColumns, readPostIndex } from '../../store/queries/post-index.ts';
import { selectedKeys } from '../../store/queries/post-keys.ts';
import { writeSearchIndex } from '../../store/search-index.ts';
import { select, whyFailed } from '../../store/selection.ts';
import { openWorkspace, readWorkspace } from '../../store/workspace.ts';
import { cachedNames } from './cache.ts';
import type { CachedPart } from './cache.ts';

export const EXPLORE_TASKS = {
  /** Gives the path that it wrote, which is named for the workspace as it then stood. */
  async cache(
    { workspace, folder, part }: { workspace: string; folder: string; part: CachedPart },
    progress: ReportProgress,
  ) {
    const db = openWorkspace(workspace, 'read');
    try {
      db.exec('BEGIN');
      const path = join(folder, cachedNames(db)[part]);
      if (part === 'words') await writeSearchIndex(db, path, progress);
      else await writeWhole(path, (file) => writeFileSync(file, coded(db, part, progress)));
      return path;
    } finally {
      db.close();
    }
  },

  selectKeys({ workspace, where }: { workspace: string; where: string }, progress: ReportProgress) {
    progress('Selecting the posts', null);
    return readWorkspace(workspace, (db) => {
      try {
        return selectedKeys(select(db, where));
      } catch (error) {
        throw whyFailed(error, db, where);
      }
    });
  },
};

function coded(db: Database, part: 'posts' | 'kept', progress: ReportProgress): Buffer {
  const { own, kept } = addedColumns(db);
  return serialize(
    part === 'posts' ? readPostIndex(db, own, progress) : readColumns(db, kept, progress),
  );
}
