import type { Database } from 'better-sqlite3';
import type { ReportProgress } from '../contract/progress.ts';
import { forgetRowsFrom } from './history/forget.ts';
import { forgetRemovedPosts } from './kept-columns.ts';
import { mergePosts } from './merge-posts.ts';
import { forgetColumns } from './source-columns.ts';
import { readSource } from './sources.ts';
import { trimTable } from './tables.ts';
import { mergeUsers } from './user-row.ts';
import { withdraw } from './withdraw.ts';
import { changeWorkspace } from './workspace.ts';
import { writeChange } from './write-change.ts';

/** Leaves the workspace as if these sources had never been imported. All go, or none. */
export function removeSources(
  workspacePath: string,
  ids: number[],
  progress: ReportProgress,
): Promise<void> {
  return changeWorkspace(workspacePath, (db) =>
    writeChange(
      db,
      () => remove(db, ids, (fraction) => progress('Removing', fraction)),
      () => progress('Indexing', 1),
    ),
  );
}

function remove(db: Database, sources: number[], onStep: (fraction: number) => void): void {
  onStep(0);
  const tables = new Set(sources.map((id) => readSource(db, id).table));
  for (const id of sources) forgetRowsFrom(db, readSource(db, id));
  const leaving = `(${sources.join()})`;
  db.exec(`DELETE FROM roost_sources WHERE id IN ${leaving}`);
  for (const table of tables) {
    if (table === null) removePosts(db, sources, onStep);
    else trimTable(db, table, sources);
  }
  forgetColumns(db, sources);
  db.exec(`DELETE FROM roost_table_rows WHERE source IN ${leaving}`);
}

function removePosts(db: Database, sources: number[], onStep: (fraction: number) => void): void {
  withdraw(db, {
    table: 'roost_posts',
    merge: mergePosts,
    sources,
    // A retweet may have borrowed its text from an original that is leaving.
    dependent: 'retweet_of IS NOT NULL',
    onStep: (fraction) => onStep(0.8 * fraction),
  });
  withdraw(db, {
    table: 'roost_users',
    merge: mergeUsers,
    sources,
    onStep: (fraction) => onStep(0.8 + 0.2 * fraction),
  });
  forgetRemovedPosts(db);
  // What was a duplicate of a leaving post is now added by the first source that collected it.
  db.exec(`
    UPDATE roost_sources SET added = 0, duplicates = duplicates + added WHERE kind = 'posts';
    UPDATE roost_sources SET added = firsts.count, duplicates = duplicates - firsts.count
    FROM (
      SELECT source, count(*) AS count FROM (
        SELECT roost_source AS source FROM roost_posts WHERE collected
        UNION ALL SELECT min(roost_source) FROM roost_posts_parts WHERE collected GROUP BY id
      ) GROUP BY source
    ) AS firsts
    WHERE id = firsts.source`);
}
