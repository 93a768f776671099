import type { Database } from 'better-sqlite3';
import { RoostError } from '../contract/errors.ts';
import { explainWorkspaceError } from './workspace.ts';

export interface PostLabel {
  id: string;
  label: string;
}

/** In the order in which they were last set. */
export function readLabels(db: Database): PostLabel[] {
  return db
    .prepare<[], PostLabel>('SELECT post_id AS id, label FROM roost_labels ORDER BY rowid')
    .all();
}

/** The labels of the posts that are still in the workspace, with their texts. */
export function readLabelledTexts(db: Database): (PostLabel & { text: string })[] {
  return db
    .prepare<[], PostLabel & { text: string }>(
      `SELECT post_id AS id, label, text FROM roost_labels JOIN roost_posts ON id = post_id
       WHERE text IS NOT NULL ORDER BY roost_labels.rowid`,
    )
    .all();
}

/** A label that is `null` or blank removes the post's label. */
export function writeLabel(db: Database, id: string, label: string | null): void {
  const trimmed = label?.trim();
  if (trimmed && !db.prepare('SELECT 1 FROM roost_posts WHERE id = ?').get(id)) {
    throw new RoostError('usage', `There is no post ${id}.`, 'Label a post of this workspace.');
  }
  try {
    if (trimmed) {
      db.prepare('REPLACE INTO roost_labels (post_id, label) VALUES (?, ?)').run(id, trimmed);
    } else db.prepare('DELETE FROM roost_labels WHERE post_id = ?').run(id);
  } catch (error) {
    throw explainWorkspaceError(error, 'write', db.name);
  }
}
